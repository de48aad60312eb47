"""One published table, computed again."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from cardiocore.models.errors import InputError
from cardiocore.models.settings import resolve
from cardiocore.scripts.commands import options
from cardiocore.scripts.output.checks import checked, report_checks
from cardiocore.scripts.output.folder import REPORT_FILE, default_folder
from cardiocore.scripts.output.guard import files_named_by
from cardiocore.scripts.output.result import new_result, write_csv
from cardiocore.scripts.output.terminal import PASSED, say, say_table
from cardiocore.scripts.report.reporting import reporting, say_ending, say_scores, write_report
from cardiocore.scripts.studies import find_study, study_names


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("name", nargs="?", metavar="NAME", help="without it, lists the studies")
    parser.add_argument("database", nargs="?", metavar="DATABASE", help="default: the study's own")
    options.add_settings(parser, "an option, as `cardiocore study` lists them")
    options.add_jobs(parser)
    options.add_output_options(parser)


def execute(arguments: Namespace) -> int:
    if arguments.name is None:
        if arguments.require or arguments.set or arguments.out:
            raise InputError(f"name a study: {', '.join(study_names())}")
        for name in study_names():
            study = find_study(name)
            say(f"{name}: {study.summary}" + (f" (on {study.database})" if study.database else ""))
            options.say_settings(study.options)
        return PASSED
    name = arguments.name.lower()
    study = find_study(name)
    if study.database is None and arguments.database is not None:
        raise InputError(f"the study {name} reads no records, so it takes no DATABASE")
    database = study.database if arguments.database is None else arguments.database
    settings = resolve(f"the study {name}", study.options, dict(arguments.set))
    group = f"study/{name}"
    folder = arguments.out or (default_folder(group, database) if database else Path("out", group))
    with reporting("study", folder, files_named_by(settings), [REPORT_FILE], study=name) as staging:
        findings = study.run(database or "", settings, arguments.jobs)
        result = new_result(
            "study",
            findings.simulator,
            study=name,
            database=database,
            method=findings.method,
            **findings.facts,
            scores=findings.scores,
            settings=settings,
            notes=findings.notes,
            warnings=findings.warnings,
        )
        result = checked(result, arguments.require)
        for exhibit in findings.exhibits:
            write_csv(staging / f"{exhibit.name}.csv", exhibit.rows)
        for file, text in findings.files.items():
            (staging / file).write_text(text, encoding="utf-8")
        write_report(staging, "study", result, findings=findings)
    say(findings.method)
    for exhibit in findings.exhibits:
        if exhibit.shown:
            say(f"\n{exhibit.title}")
            say_table(exhibit.shown, ([*map(row.get, exhibit.shown)] for row in exhibit.rows))
    say_scores(result, study.headline)
    say_ending(result, folder)
    return report_checks(result)
