package garage.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import garage.input.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A command, its standard input and the output it must give for a measurement to count. */
record Program(List<String> command, Path input, String expected) {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final String APP = "target/dist/garage/bin/garage";
    static final Path WORK = Path.of("target/bench");

    boolean succeeds() throws IOException, InterruptedException {
        return run(command);
    }

    private boolean run(List<String> words) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(words)
                .redirectInput(input.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return process.waitFor() == 0 && output.equals(expected);
    }

    private void require(List<String> words) throws IOException, InterruptedException {
        if (!run(words)) {
            throw new IOException(words + " failed or gave the wrong answer");
        }
    }

    double millis() throws IOException, InterruptedException {
        long start = System.nanoTime();
        require(command);
        return (System.nanoTime() - start) / 1e6;
    }

    /** Peak resident memory in millions of bytes, from GNU time. */
    double megabytes() throws IOException, InterruptedException {
        Path report = WORK.resolve("memory.txt");
        require(Stream.concat(Stream.of("/usr/bin/time", "-f", "%M", "-o", report.toString()), command.stream())
                .toList());
        return Long.parseLong(Files.readString(report).strip()) * 1024 / 1e6;
    }

    static String outputOf(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(List.of(command) + " failed:\n" + output);
        }
        return output;
    }

    /** Gives the path of the program. */
    static String compile(String cppSource) throws IOException, InterruptedException {
        String program = WORK.resolve(
                        InputFile.stem(Path.of(cppSource).getFileName().toString()))
                .toString();
        outputOf("g++", "-O2", "-o", program, cppSource);
        return program;
    }
}
