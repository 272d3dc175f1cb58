package garage.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import garage.export.FileProblem;
import garage.export.SafeFile;
import garage.system.ClosedPipe;
import garage.system.SystemConsole;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;

/** The three standard streams. Output is a bare stream because a {@link PrintStream} hides a failed write. */
public record Terminal(InputStream in, OutputStream out, PrintStream err) {
    static final int SUCCESS = 0;
    /** An invalid input or a wrong solution. */
    static final int REJECTED = 1;
    /** Anything that stopped the job. */
    static final int STOPPED = 2;

    int stop(String reason) {
        err.println("garage: " + reason);
        return STOPPED;
    }

    int print(SafeFile.Content content) {
        try {
            OutputStream buffered = new BufferedOutputStream(out);
            content.writeTo(buffered);
            buffered.flush();
            return SUCCESS;
        } catch (IOException e) {
            return ClosedPipe.caused(e, out) ? STOPPED : stop("cannot write the output: " + FileProblem.describe(e));
        }
    }

    int print(String text) {
        Charset charset = out instanceof FileOutputStream ? SystemConsole.outputCharset() : UTF_8;
        return print(stream -> stream.write(text.getBytes(charset)));
    }
}
