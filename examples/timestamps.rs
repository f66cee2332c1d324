//! Buckets times on both sides of 1970, and converts between clock rates:
//! `cargo run --example timestamps`

use idiv::{Scale, idivrem, muldiv, multiple};
use std::time::Duration;

const DAY: i64 = 86_400;
/// 5 January 1970.
const A_MONDAY: i64 = 4 * DAY;

fn main() {
    println!(
        "{:>12} {:>7} {:>9} {:>14} {:>14} {:>12}",
        "Unix time", "day", "time", "start of hour", "start of week", "day by `/`"
    );
    for time in [-1_000_000_000, -DAY, -1_800, -1, 0, 1_800, 1_000_000_000] {
        let (day, seconds) = idivrem!(floor, time, DAY => (i32, u32));
        let (minutes, seconds) = idivrem!(floor, seconds, 60 => (u16, u8));
        let (hours, minutes) = idivrem!(floor, minutes, 60 => (u8, u8));
        let (hour, week) =
            (multiple!(floor, time, 3_600), multiple!(floor, time, 7 * DAY, origin = A_MONDAY));
        println!(
            "{time:>12} {day:>7}  {hours:02}:{minutes:02}:{seconds:02} {hour:>14} {week:>14} {:>12}",
            time / DAY
        );
    }

    // A 19.2 MHz counter after a year. Its product with 10⁹ is far beyond 64 bits.
    let (ticks, rate) = (605_491_200_000_007u64, 19_200_000);
    let to_nanoseconds = Scale::new(1_000_000_000, rate);
    println!("\n{ticks} ticks at {rate} Hz are {} ns", muldiv!(floor, ticks, to_nanoseconds));
    // A timeout must not fire early, so it rounds up.
    const WAIT: Duration = Duration::from_millis(1);
    const TICKS: u32 = muldiv!(ceiling, WAIT, 32_768, Duration::from_secs(1) => u32);
    println!("a wait of {WAIT:?} is {TICKS} ticks at 32768 Hz");
    println!("sample -1001 at 44100 Hz is tick {} at 90000 Hz", muldiv!(round, -1_001i64, 90_000, 44_100));
}
