"""Runs the solution named by its argument, and says where it is once its time is up."""
import os
import runpy
import sys
import threading
import traceback


def report():
    frames = sys._current_frames()
    del frames[threading.get_ident()]
    # The youngest thread goes last, as the innermost place does in a traceback.
    stacks = [traceback.format_stack(frames[each.ident]) for each in threading.enumerate() if each.ident in frames]
    os.write(2, ("\ngarage: stuck at\n" + "".join(line for stack in stacks for line in stack[-20:])).encode())
    os._exit(1)


timer = threading.Timer(int(os.environ["GARAGE_WATCH_MILLIS"]) / 1000, report)
timer.daemon = True
timer.start()
sys.argv = sys.argv[1:]
runpy.run_path(os.path.abspath(sys.argv[0]), run_name="__main__")
