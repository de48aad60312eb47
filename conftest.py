from cardiocore.tb.harness.tools import SIMULATORS


def pytest_addoption(parser):
    parser.addoption("--sim", choices=SIMULATORS, help="run the benches on this simulator alone")


def pytest_generate_tests(metafunc):
    if "simulator" in metafunc.fixturenames:
        chosen = metafunc.config.getoption("--sim")
        metafunc.parametrize("simulator", [chosen] if chosen else SIMULATORS)
