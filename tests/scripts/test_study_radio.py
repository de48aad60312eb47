import csv


def test_frames_are_lost_in_strong_noise_and_not_in_weak(cardiocore):
    ran = cardiocore("study", "radio", "--set", "FRAMES=2", "--jobs", "1")
    scores = ran.result["scores"]
    assert (ran.status, scores["lost_frames_at_3_db"], scores["lost_frames_at_10_db"]) == (0, 2, 0)
    noisiest = next(csv.DictReader((ran.folder / "errors.csv").read_text().splitlines()))
    keys = ("symbol_orthogonal", "symbol_error_rate", "symbol_bound")
    least, measured, most = (float(noisiest[key]) for key in keys)
    assert 0.8 * least < measured < most
