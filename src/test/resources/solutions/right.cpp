#include <algorithm>
#include <iostream>
#include <queue>
#include <vector>

int main() {
    int n, m;
    std::cin >> n >> m;
    std::vector<int> rate(n), weight(m + 1), where(m + 1), empty;
    for (int &r : rate) std::cin >> r;
    for (int c = 1; c <= m; c++) std::cin >> weight[c];
    for (int s = n - 1; s >= 0; s--) empty.push_back(s);
    std::queue<int> waiting;
    long long total = 0;
    for (int car; std::cin >> car;) {
        if (car > 0) waiting.push(car);
        else empty.insert(std::find_if(empty.begin(), empty.end(), [&](int s) { return s < where[-car]; }), where[-car]);
        if (waiting.empty() || empty.empty()) continue;
        where[waiting.front()] = empty.back();
        total += rate[empty.back()] * weight[waiting.front()];
        waiting.pop();
        empty.pop_back();
    }
    std::cout << total << '\n';
}
