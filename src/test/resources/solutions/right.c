#include <stdio.h>

int rate[101], weight[2001], where[2001], held[101], queue[2001];

int main(void) {
    int n, m, head = 0, tail = 0, total = 0;
    if (scanf("%d %d", &n, &m) != 2) return 1;
    for (int s = 1; s <= n; s++) scanf("%d", &rate[s]);
    for (int c = 1; c <= m; c++) scanf("%d", &weight[c]);
    for (int i = 0, car; i < 2 * m; i++) {
        scanf("%d", &car);
        if (car > 0) queue[tail++] = car;
        else held[where[-car]] = 0;
        for (int s = 1; s <= n && head < tail; s++) {
            if (held[s]) continue;
            held[s] = queue[head++];
            where[held[s]] = s;
            total += rate[s] * weight[held[s]];
        }
    }
    printf("%d\n", total);
}
