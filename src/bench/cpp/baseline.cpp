// The plain contest solution that Garage's speed is measured against: scanf and a heap of free spaces.
#include <cstdio>
#include <functional>
#include <queue>
#include <vector>

int main() {
    int spaces, cars;
    if (scanf("%d %d", &spaces, &cars) != 2) return 1;
    std::vector<int> rate(spaces + 1), weight(cars + 1), spaceOf(cars + 1);
    std::priority_queue<int, std::vector<int>, std::greater<int>> empty;
    std::queue<int> waiting;
    for (int space = 1; space <= spaces; space++) {
        if (scanf("%d", &rate[space]) != 1) return 1;
        empty.push(space);
    }
    for (int car = 1; car <= cars; car++) {
        if (scanf("%d", &weight[car]) != 1) return 1;
    }
    long long revenue = 0;
    for (int step = 0, event; step < 2 * cars; step++) {
        if (scanf("%d", &event) != 1) return 1;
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
