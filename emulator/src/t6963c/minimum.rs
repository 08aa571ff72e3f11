//! The yardstick for a driver's bus traffic.

const SET_POINTER: u64 = 3;
const SINGLE_WRITE: u64 = 2;
const ENTER_AND_LEAVE_AUTO: u64 = 2;

/// The fewest bus writes that turn the bytes `before` into `after`, in rising address order and
/// starting with an unknown pointer.
///
/// It is the exact optimum over bit commands, single writes and auto writes, which may bridge
/// unchanged bytes. Take the bytes from [`Emulator::ram`](crate::Emulator::ram).
///
/// ```
/// use dotpanel_emulator::t6963c::fewest_writes;
///
/// assert_eq!(fewest_writes(&[0, 0], &[0, 0x10]), 4);
/// assert_eq!(fewest_writes(&[0; 3840], &[0xFF; 3840]), 3845);
/// ```
///
/// # Panics
///
/// If the lengths differ.
pub fn fewest_writes(before: &[u8], after: &[u8]) -> u64 {
    assert_eq!(before.len(), after.len(), "the two frames must be of one size");
    // The least cost of all earlier bytes: with the pointer anywhere, with it on the next byte,
    // and with it there in auto mode.
    let (mut anywhere, mut here) = (0, SET_POINTER);
    let mut in_auto = here + ENTER_AND_LEAVE_AUTO;
    for (old, new) in before.iter().zip(after) {
        let by_bits =
            if old == new { anywhere } else { here + u64::from((old ^ new).count_ones()) };
        let by_writing = (in_auto + 1).min(here + SINGLE_WRITE);
        anywhere = by_bits.min(by_writing);
        here = by_writing.min(anywhere + SET_POINTER);
        in_auto = (in_auto + 1).min(here + ENTER_AND_LEAVE_AUTO);
    }
    anywhere
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_cases_worked_out_on_paper() {
        let cases: [(&[u8], u64); 9] = [
            (&[0, 0, 0], 0),
            (&[3], 5),
            (&[3, 3], 7),
            (&[3, 1], 6),
            (&[1, 3], 7),
            (&[3, 3, 3], 8),
            (&[1, 0, 0, 1], 8),
            (&[3, 3, 3, 0, 0, 0, 0, 3, 3, 3], 15),
            (&[3, 3, 3, 0, 0, 0, 0, 1], 12),
        ];
        for (after, writes) in cases {
            assert_eq!(fewest_writes(&vec![0; after.len()], after), writes, "{after:?}");
        }
    }
}
