import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/** A solution whose first argument names a flaw to switch on. With none it is correct. */
public class Flawed {
    static String flaw;
    static long total;

    public static void main(String[] args) throws Exception {
        flaw = args.length > 0 ? args[0] : "";
        misbehave(args);
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        solve(in);
        System.out.println(total);
    }

    static void misbehave(String[] args) throws Exception {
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
            Thread.sleep(120_000);
        }
    }

    static int next(StreamTokenizer in) throws IOException {
        in.nextToken();
        return (int) in.nval;
    }

    static void solve(StreamTokenizer in) throws IOException {
        int n = next(in);
        int m = next(in);
        int[] rate = new int[n + 1];
        int[] weight = new int[m + 1];
        for (int s = 1; s <= n; s++) {
            rate[s] = next(in);
        }
        for (int c = 1; c <= m; c++) {
            weight[c] = next(in);
        }
        int[] where = new int[m + 1];
        int[] held = new int[n + 1];
        Deque<Integer> queue = new ArrayDeque<>();
        for (int i = 0; i < 2 * m; i++) {
            int car = next(in);
            int space = 0;
            if (car > 0) {
                for (int s = n; s >= 1; s--) {
                    boolean dearer = flaw.startsWith("cheapest") && space > 0 && rate[s] > rate[space];
                    if (held[s] == 0 && !dearer) {
                        space = s;
                    }
                }
                if (space == 0) {
                    queue.add(car);
                    continue;
                }
            } else {
                space = where[-car];
                held[space] = 0;
                if (queue.isEmpty()) {
                    continue;
                }
                car = flaw.equals("stack") ? queue.removeLast() : queue.removeFirst();
            }
            held[space] = car;
            where[car] = space;
            total += (long) rate[space] * weight[car];
        }
    }
}
