import java.nio.file.Files;
import java.nio.file.Path;

/** A program that misbehaves in the way its first argument names. */
public class Flawed {
    public static void main(String[] args) throws Exception {
        String flaw = args[0];
        if (flaw.equals("crash")) {
            throw new IllegalStateException();
        }
        while (flaw.equals("flood")) {
            System.out.println("1".repeat(1000));
        }
        if (flaw.equals("parent") || flaw.equals("absent-parent")) {
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            Process child = new ProcessBuilder(
                            java, "-XX:-UsePerfData", "-cp", System.getProperty("java.class.path"), "Flawed", "idle")
                    .inheritIO()
                    .start();
            Files.writeString(Path.of(args[1]), Long.toString(child.pid()));
        }
        if (flaw.equals("idle") || flaw.equals("parent")) {
            Thread.sleep(Long.MAX_VALUE);
        }
        System.out.println("done");
    }
}
