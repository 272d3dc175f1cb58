use std::collections::{BTreeSet, VecDeque};
use std::io::Read;

fn main() {
    let mut text = String::new();
    std::io::stdin().read_to_string(&mut text).unwrap();
    let numbers: Vec<i64> = text.split_whitespace().map(|word| word.parse().unwrap()).collect();
    let (n, m) = (numbers[0] as usize, numbers[1] as usize);
    let (rates, weights) = (&numbers[2..2 + n], &numbers[2 + n..2 + n + m]);
    let mut free: BTreeSet<usize> = (0..n).collect();
    let (mut queue, mut space_of, mut total) = (VecDeque::new(), vec![0; m], 0);
    for &event in &numbers[2 + n + m..] {
        let car = event.unsigned_abs() as usize - 1;
        if event > 0 {
            queue.push_back(car);
        } else {
            free.insert(space_of[car]);
        }
        if !queue.is_empty() && !free.is_empty() {
            let next = queue.pop_front().unwrap();
            space_of[next] = *free.iter().next().unwrap();
            free.remove(&space_of[next]);
            total += rates[space_of[next]] * weights[next];
        }
    }
    println!("{total}");
}
