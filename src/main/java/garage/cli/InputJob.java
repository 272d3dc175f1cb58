package garage.cli;

import garage.export.FileProblem;
import garage.input.InputError;
import garage.input.InputFile;
import garage.input.InputNotice;
import garage.input.ReadResult;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;

/** Work on one input, from a file or standard input, with errors and failures reported the same way everywhere. */
abstract class InputJob {
    static final String STANDARD_INPUT = "-";

    final Terminal terminal;
    final String name;
    private final String file;

    InputJob(Terminal terminal, String file) {
        this.terminal = terminal;
        this.file = file;
        name = file.equals(STANDARD_INPUT) ? "<stdin>" : file;
    }

    abstract int work(InputStream in) throws IOException, InputError;

    final int run() {
        try (InputStream in = file.equals(STANDARD_INPUT) ? terminal.in() : InputFile.open(new File(file))) {
            return work(in);
        } catch (InputError error) {
            terminal.err().println(error.in(name));
            return Terminal.REJECTED;
        } catch (IOException e) {
            terminal.err().println(cannotRead(name, e));
            return Terminal.STOPPED;
        }
    }

    static String cannotRead(String name, IOException problem) {
        return name + ": cannot read it: " + FileProblem.describe(problem);
    }

    final void report(ReadResult reading) {
        for (InputNotice notice : reading.notices()) {
            terminal.err().println(notice.in(name));
        }
    }
}
