// The practical limit: one fread of the whole input, and numbers parsed by hand with no checks.
#include <cstdio>
#include <functional>
#include <queue>
#include <vector>

static char text[64 << 20];
static const char *at = text;

static int next() {
    while (*at < '-') at++;
    bool negative = *at == '-';
    int value = 0;
    for (at += negative; *at >= '0'; at++) value = value * 10 + (*at - '0');
    return negative ? -value : value;
}

int main() {
    if (fread(text, 1, sizeof text - 1, stdin) == 0) return 1;
    int spaces = next(), cars = next();
    std::vector<int> rate(spaces + 1), weight(cars + 1), spaceOf(cars + 1);
    std::priority_queue<int, std::vector<int>, std::greater<int>> empty;
    std::queue<int> waiting;
    for (int space = 1; space <= spaces; space++) {
        rate[space] = next();
        empty.push(space);
    }
    for (int car = 1; car <= cars; car++) weight[car] = next();
    long long revenue = 0;
    for (int step = 0; step < 2 * cars; step++) {
        int event = next();
        if (event > 0) waiting.push(event);
        else empty.push(spaceOf[-event]);
        if (!waiting.empty() && !empty.empty()) {
            spaceOf[waiting.front()] = empty.top();
            revenue += 1LL * weight[waiting.front()] * rate[empty.top()];
            waiting.pop();
            empty.pop();
        }
    }
    printf("%lld\n", revenue);
}
