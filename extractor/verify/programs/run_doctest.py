"""Runs the last of a JSON list of sessions under doctest, after the others, and reports on it as JSON."""
import doctest
import json
import sys
import traceback

# Sphinx's defaults, less the one that would let any message pass for an exception's.
FLAGS = doctest.ELLIPSIS | doctest.DONT_ACCEPT_TRUE_FOR_1


class Recorder(doctest.DocTestRunner):
    def __init__(self):
        doctest.DocTestRunner.__init__(self, verbose=False, optionflags=FLAGS)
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


def run_session(text, names):
    recorder = Recorder()
    try:
        test = doctest.DocTestParser().get_doctest(text, {}, "example", None, 0)
    except ValueError as error:
        return {"malformed": str(error)}
    test.globs = names
    recorder.run(test, clear_globs=False)
    return recorder.report


def run_earlier(text, names):
    if ">>>" not in text:
        text = ">>> exec(%r)" % text
    run_session(text, names)


def main():
    with open(sys.argv[1], "rb") as file:
        sessions = json.loads(file.read().decode("utf-8"))
    # As at the prompt: modules come from the working folder, and names go into an empty __main__.
    sys.path[0] = ""
    sys.argv[:] = [""]
    driver = sys.modules["__main__"]
    sys.modules["__main__"] = module = type(driver)("__main__")
    for text in sessions[:-1]:
        run_earlier(text, vars(module))
    report = run_session(sessions[-1], vars(module))
    sys.__stdout__.write("\ntrueman-doctest %s\n" % json.dumps(report))


main()
