fun main() {
    val numbers = System.`in`.bufferedReader().readText().trim().split(Regex("\\s+")).map { it.toInt() }
    val (n, m) = numbers
    val lot = IntArray(n)
    val queue = java.util.ArrayDeque<Int>()
    var total = 0
    for (event in numbers.drop(2 + n + m)) {
        if (event > 0) queue.add(event) else lot[lot.indexOf(-event)] = 0
        val space = lot.indexOf(0)
        if (space >= 0 && queue.isNotEmpty()) {
            lot[space] = queue.removeFirst()
            total += numbers[2 + space] * numbers[1 + n + lot[space]]
        }
    }
    println(total)
}
