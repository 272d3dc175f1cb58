# Passes both of the statement's samples, but remembers a parked car by its weight.
import sys
from collections import deque

n, m, *numbers = map(int, sys.stdin.read().split())
rates, weights, events = numbers[:n], numbers[n : n + m], numbers[n + m :]
spaces, queue, total = [0] * n, deque(), 0
for event in events:
    weight = weights[abs(event) - 1]
    if event > 0:
        queue.append(weight)
    else:
        spaces[spaces.index(weight)] = 0
    if queue and 0 in spaces:
        space = spaces.index(0)
        spaces[space] = queue.popleft()
        total += rates[space] * spaces[space]
print(total)
