"""A solution with the known mistake that its argument names. Prints its answers to the days on standard input."""
import sys


def solve(mistake, n, m, rate, weight, events):
    taken, space_of, waiting, total = [0] * n, {}, [], 0
    stack = list(reversed(range(n)))
    line = list(range(n))
    arrivals = [event for event in events if event > 0]
    count = 0

    def key(car):
        return weight[car] if mistake == "weight-as-key" else car

    def free_space():
        free = [space for space in range(n) if not taken[space]]
        if mistake == "cheapest":
            return min(free, key=lambda space: rate[space])
        if mistake == "most-expensive":
            return max(free, key=lambda space: rate[space])
        if mistake == "last-freed":
            return stack.pop()
        if mistake == "longest-free":
            return line.pop(0)
        return free[-1] if mistake == "highest" else free[0]

    def park(car, space):
        taken[space], space_of[key(car)] = weight[car], space
        return rate[space] * weight[arrivals.index(car) + 1 if mistake == "arrival-order" else car]

    for event in events:
        if event > 0 and mistake.startswith("late"):
            waiting.append(event)
            while waiting and not all(taken):
                total += park(waiting.pop(0), free_space())
                if mistake == "late-one":
                    break
        elif event > 0 and (count == n if mistake == "count" else all(taken)):
            waiting.append(event)
        elif event > 0:
            count += 1
            total += 0 if all(taken) else park(event, free_space())
        else:
            space = space_of.get(key(-event), 0)
            count -= 1
            if mistake == "weight-frees-all":
                taken[:] = [0 if each == weight[-event] else each for each in taken]
            else:
                if mistake == "weight-search":
                    space = taken.index(weight[-event])
                taken[space] = 0
            if not waiting or mistake in ("never-parked", "late-one", "late-all"):
                stack.append(space)
                line.append(space)
                continue
            car = waiting[-1] if mistake == "lifo" else min(waiting) if mistake == "by-number" else waiting[0]
            waiting.remove(car)
            fee = park(car, free_space() if mistake == "count" else space)
            total += {"never-charged": 0, "leaver": rate[space] * weight[-event]}.get(mistake, fee)
            if mistake == "stays-free":
                taken[space] = 0
            if mistake == "not-recorded":
                del space_of[car]
    return total


numbers = map(int, sys.stdin.read().split())
for _ in range(next(numbers)):
    n, m = next(numbers), next(numbers)
    rate = [next(numbers) for _ in range(n)]
    weight = [0] + [next(numbers) for _ in range(m)]
    print(solve(sys.argv[1], n, m, rate, weight, [next(numbers) for _ in range(2 * m)]))
