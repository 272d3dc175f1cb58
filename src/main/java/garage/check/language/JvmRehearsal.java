package garage.check.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayDeque;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Scanner;
import java.util.StringTokenizer;
import java.util.TreeSet;

/**
 * Does what solutions usually do, so that the JVM can list the classes which that takes. Like {@link JvmWatcher}, its class
 * file is run on its own.
 */
public final class JvmRehearsal {
    private JvmRehearsal() {}

    public static void main(String[] args) throws IOException {
        String line = new BufferedReader(
                        new InputStreamReader(new ByteArrayInputStream("1 -2\n".getBytes(UTF_8)), UTF_8))
                .readLine();
        Queue<Integer> numbers = new PriorityQueue<>();
        try (Scanner in = new Scanner(line)) {
            numbers.add(in.nextInt());
        }
        numbers.add(Integer.valueOf(new StringTokenizer(line).nextToken()));
        System.out.printf("#%d %s%n", 1, new TreeSet<>(new ArrayDeque<>(numbers)));
    }
}
