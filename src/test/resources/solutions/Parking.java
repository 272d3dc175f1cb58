import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Scanner;
import java.util.TreeSet;

class Parking {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt(), m = in.nextInt(), total = 0;
        int[] rate = new int[n], weight = new int[m + 1], spaceOf = new int[m + 1];
        TreeSet<Integer> free = new TreeSet<>();
        Deque<Integer> waiting = new ArrayDeque<>();
        for (int s = 0; s < n; s++) {
            rate[s] = in.nextInt();
            free.add(s);
        }
        for (int c = 1; c <= m; c++) {
            weight[c] = in.nextInt();
        }
        for (int i = 0; i < 2 * m; i++) {
            int event = in.nextInt();
            if (event > 0) {
                waiting.add(event);
            } else {
                free.add(spaceOf[-event]);
            }
            if (!waiting.isEmpty() && !free.isEmpty()) {
                int car = waiting.poll();
                spaceOf[car] = free.pollFirst();
                total += rate[spaceOf[car]] * weight[car];
            }
        }
        System.out.println(total);
    }
}
