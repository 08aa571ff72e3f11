//! What the self test concludes from the bytes that came back.

use core::fmt;

/// The result of [`Controller::self_test`](crate::Controller::self_test).
///
/// ```
/// use dotpanel_t6963c::Diagnosis;
///
/// let diagnosis = Diagnosis::ShortedLines(2, 3);
/// assert_eq!(diagnosis.to_string(), "D2 and D3 are shorted together; look for a solder bridge");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Diagnosis {
    /// All eight data lines work.
    Healthy {
        /// The bytes of RAM; with dual scan, those of one half.
        ram_size: u32,
    },
    /// A data line never changes.
    StuckLine {
        /// Its number, 0 to 7.
        line: u8,
        /// Its level.
        high: bool,
    },
    /// Two data lines, the lower first, always have the same level.
    ShortedLines(u8, u8),
}

/// Each line alone high, then each line alone low.
pub(crate) const PATTERNS: [u8; 16] =
    [1, 2, 4, 8, 16, 32, 64, 128, !1, !2, !4, !8, !16, !32, !64, !128];

impl Diagnosis {
    /// The fault that turns [`PATTERNS`] into `seen`, if one or two lines account for it.
    pub(crate) fn explain(seen: &[u8; 16]) -> Option<Self> {
        let wrong = PATTERNS.iter().zip(seen).fold(0, |wrong, (sent, got)| wrong | (sent ^ got));
        if !matches!(wrong.count_ones(), 1..=2) {
            return None;
        }
        let history = |line: u8| seen.map(|byte| byte >> line & 1);
        let line = wrong.trailing_zeros() as u8;
        let levels = history(line);
        if levels == [levels[0]; 16] {
            return Some(Self::StuckLine { line, high: levels[0] != 0 });
        }
        let other = (0..8).find(|&other| other != line && history(other) == levels)?;
        Some(Self::ShortedLines(line.min(other), line.max(other)))
    }
}

impl fmt::Display for Diagnosis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Healthy { ram_size } => {
                write!(f, "the data lines work, and there are {ram_size} bytes of RAM")
            }
            Self::StuckLine { line, high } => {
                let level = if high { "high" } else { "low" };
                write!(f, "D{line} is stuck {level}; look for a broken wire or a short to a supply")
            }
            Self::ShortedLines(first, second) => {
                write!(f, "D{first} and D{second} are shorted together; look for a solder bridge")
            }
        }
    }
}
