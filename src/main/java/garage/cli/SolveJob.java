package garage.cli;

import garage.export.RevenueText;
import garage.export.SafeFile;
import garage.input.DayReader;
import garage.input.InputError;
import garage.input.ReadResult;
import garage.simulation.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Prints an input's revenue. It must start quickly, so it avoids lambdas, the first of which takes 8 ms to link. */
final class SolveJob extends InputJob {
    SolveJob(Terminal terminal, String file) {
        super(terminal, file);
    }

    @Override
    int work(InputStream in) throws IOException, InputError {
        ReadResult reading = new DayReader(in, Limits.GARAGE).read(null);
        report(reading);
        return terminal.print(new SafeFile.Content() {
            @Override
            public void writeTo(OutputStream out) throws IOException {
                RevenueText.write(reading.revenues(), out);
            }
        });
    }
}
