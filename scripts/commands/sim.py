"""`cardiocore sim CORE RECORD`."""

from argparse import Namespace

from cardiocore.scripts import one_record
from cardiocore.scripts.measure import Watching, measure
from cardiocore.scripts.output.folder import default_folder, staged
from cardiocore.scripts.output.result import verdict, write_evaluation, write_result
from cardiocore.scripts.output.terminal import Progress, say
from cardiocore.scripts.report.pages import write_record_page
from cardiocore.scripts.request import Request


def execute(arguments: Namespace) -> int:
    request = Request.checked(arguments.core, arguments)
    folder = arguments.out or default_folder(request.core_name, arguments.record)
    with staged(folder, [arguments.record]) as staging:
        waves = staging / one_record.WAVES_FILE if arguments.waves else None
        with Progress(f"building and simulating {request.core_name}") as progress:
            measured = measure(request, arguments.record, Watching(waves, progress))
        result = one_record.trial_result("sim", request, measured)
        write_evaluation(staging, measured.evaluation)
        write_record_page(staging, result, measured.evaluation)
        write_result(staging, result)
    one_record.say_simulation(result)
    one_record.say_lead_scores(result)
    one_record.say_scores(result, request.core.headline)
    for note in result["notes"]:
        say(note)
    one_record.say_ending(result, folder)
    return verdict(result, arguments.require)
