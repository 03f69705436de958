"""Runs one block under doctest, after what it leans on, and reports on it as JSON. See `DoctestJob` in doctest.ts."""
import doctest
import json
import operator
import re
import signal
import sys
import traceback

# Sphinx's defaults, less the one that would let any message pass for an exception's.
DEFAULT_OPTIONS = "+ELLIPSIS +DONT_ACCEPT_TRUE_FOR_1"

TRACEBACK = re.compile(r"Traceback \(most recent call last\):\n(?:\W.*\n)*(\w(?:.*\n)*)")

COMPARISONS = {
    "<": operator.lt, "<=": operator.le, "==": operator.eq, "!=": operator.ne, ">=": operator.ge, ">": operator.gt,
}


class Malformed(Exception):
    pass


class Overdue(BaseException):
    pass


class Recorder(doctest.DocTestRunner):
    def __init__(self, flags):
        doctest.DocTestRunner.__init__(self, verbose=False, optionflags=flags)
        self.report = {"attempted": 0, "compared": 0}

    def report_success(self, out, test, example, got):
        self.report["attempted"] += 1
        self.report["compared"] += bool(example.want)

    def report_failure(self, out, test, example, got):
        source = ">>> " + example.source.rstrip("\n").replace("\n", "\n... ") + "\n"
        failure = {"line": example.lineno, "source": source, "expected": example.want, "actual": got}
        if example.exc_msg and "Traceback" in got:
            failure["actual"] = without_frames(got)
        self.report.setdefault("failure", failure)

    def report_unexpected_exception(self, out, test, example, exc_info):
        self.report_failure(out, test, example, without_frames("".join(traceback.format_exception(*exc_info))))


def without_frames(text):
    """The frames name this machine's files and this Python's line numbers."""
    return "".join(line for line in text.splitlines(True) if not line.startswith("  "))


def flags_of(options):
    flags = 0
    for option in options.replace(",", " ").split():
        flag = doctest.OPTIONFLAGS_BY_NAME.get(option.lstrip("+-"))
        if flag is None:
            raise Malformed("%s is no option of doctest" % option)
        flags = flags & ~flag if option.startswith("-") else flags | flag
    return flags


def is_this_version(clause):
    match = re.match(r"\s*([<>]=?|[=!]=)\s*(\d+(?:\.\d+)*)(\.\*)?\s*$", clause)
    if not match:
        raise Malformed("%s is no version to compare with" % clause.strip())
    bound = tuple(int(part) for part in match.group(2).split("."))
    length = len(bound) if match.group(3) else 3
    return COMPARISONS[match.group(1)](sys.version_info[:length], (bound + (0, 0))[:length])


def reason_to_skip(piece, names):
    if "pyVersion" in piece and not all(map(is_this_version, piece["pyVersion"].split(","))):
        return "needs Python %s" % piece["pyVersion"]
    try:
        return "skipIf" in piece and eval(piece["skipIf"], dict(names)) and "its page skips it if %s" % piece["skipIf"]
    except Exception as error:
        return "its condition cannot be told, unless checks.python.setup provides for it: %s" % error


def examples_of(piece):
    if "prints" not in piece:
        try:
            return doctest.DocTestParser().get_examples(piece["text"], "example")
        except ValueError as error:
            raise Malformed(str(error))
    prints = piece["prints"]
    exception = TRACEBACK.match(prints + "\n")
    return [doctest.Example("exec(%r)" % piece["text"], prints, exception and exception.group(1))]


def run_piece(piece, names, options):
    skipped = reason_to_skip(piece, names)
    if skipped:
        return {"skipped": skipped}
    recorder = Recorder(flags_of(" ".join([DEFAULT_OPTIONS] + options + [piece.get("options", "")])))
    test = doctest.DocTest(examples_of(piece), {}, "example", None, 0, None)
    test.globs = names
    recorder.run(test, clear_globs=False)
    if "prints" in piece and "failure" in recorder.report:
        recorder.report["failure"]["source"] = ""
    return recorder.report


def give_up(*_):
    raise Overdue()


def run_earlier(piece, names, job):
    """It answers for itself in a check of its own, so neither its errors nor its hanging count here."""
    signal.signal(signal.SIGALRM, give_up)
    signal.setitimer(signal.ITIMER_REAL, job["secondsForEarlier"])
    try:
        run_piece(piece, names, job["options"])
    except (Malformed, Overdue):
        pass
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, signal.SIG_DFL)


def run_job(job, names):
    for piece in job["prelude"]:
        try:
            if not reason_to_skip(piece, names):
                exec(piece["text"], names)
        except Exception:
            return {"setupError": without_frames(traceback.format_exc())}
    for piece in job["earlier"]:
        run_earlier(piece, names, job)
    return run_piece(job["own"], names, job["options"])


def main():
    with open(sys.argv[1], "rb") as file:
        job = json.loads(file.read().decode("utf-8"))
    # As at the prompt: modules come from the working folder, and names go into an empty __main__.
    sys.path[0] = ""
    sys.argv[:] = [""]
    driver = sys.modules["__main__"]
    sys.modules["__main__"] = module = type(driver)("__main__")
    # doctest stops at this exception and no other. A session's own KeyboardInterrupt is only something to show.
    doctest.KeyboardInterrupt = Overdue
    try:
        report = run_job(job, vars(module))
    except Malformed as error:
        report = {"malformed": str(error)}
    sys.__stdout__.write("\ntrueman-doctest %s\n" % json.dumps(report))


main()
