//! Buckets times on both sides of 1970, and converts between clock rates:
//! `cargo run --example timestamps`

use idiv::{idivrem, muldiv, multiple};

const DAY: i64 = 86_400;
const NANOSECONDS: u64 = 1_000_000_000;

fn main() {
    println!("{:>12} {:>7} {:>9} {:>14} {:>12}", "Unix time", "day", "time", "start of hour", "day by `/`");
    for time in [-1_000_000_000, -DAY, -1_800, -1, 0, 1_800, 1_000_000_000] {
        let (day, seconds) = idivrem!(floor, time, DAY);
        let (minutes, seconds) = idivrem!(floor, seconds, 60);
        let (hours, minutes) = idivrem!(floor, minutes, 60);
        let start = multiple!(floor, time, 3_600);
        println!("{time:>12} {day:>7}  {hours:02}:{minutes:02}:{seconds:02} {start:>14} {:>12}", time / DAY);
    }

    // A 19.2 MHz counter after a year. Its product with 10⁹ is far beyond 64 bits.
    let (ticks, rate) = (605_491_200_000_007u64, 19_200_000);
    println!("\n{ticks} ticks at {rate} Hz are {} ns", muldiv!(floor, ticks, NANOSECONDS, rate));
    // A timeout must not fire early, so it rounds up.
    println!(
        "a wait of 1 ms is {} ticks at 32768 Hz",
        muldiv!(ceiling, 1_000_000, 32_768, const { NANOSECONDS })
    );
    println!("sample -1001 at 44100 Hz is tick {} at 90000 Hz", muldiv!(round, -1_001i64, 90_000, 44_100));
}
