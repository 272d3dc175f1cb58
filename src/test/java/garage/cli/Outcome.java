package garage.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;

/** What one run of the command line did. */
record Outcome(int exit, String out, String err) {
    static Outcome of(String input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal =
                new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, new PrintStream(err, true, UTF_8));
        int exit = Cli.run(args, terminal, new NoWindow());
        return new Outcome(exit, out.toString(UTF_8), err.toString(UTF_8));
    }
}
