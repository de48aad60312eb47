def test_frames_are_lost_in_strong_noise_and_not_in_weak(study):
    ran = study("radio", FRAMES=2)
    scores = ran.result["scores"]
    assert (ran.status, scores["lost_frames_at_3_db"], scores["lost_frames_at_10_db"]) == (0, 2, 0)
    noisiest = ran.rows("errors")[0]
    keys = ("symbol_orthogonal", "symbol_error_rate", "symbol_bound")
    least, measured, most = (float(noisiest[key]) for key in keys)
    assert 0.8 * least < measured < most
