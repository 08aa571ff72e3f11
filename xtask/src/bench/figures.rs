//! The results, and the marks that they must meet.

use super::linked::Linked;
use std::collections::BTreeMap;

/// A figure of the reference screen.
pub(super) struct Mark {
    pub(super) key: &'static str,
    pub(super) title: &'static str,
    pub(super) limit: u64,
    /// For u8g2 and LVGL, which are not measured here.
    pub(super) baselines: Option<[u64; 2]>,
}

const fn mark(key: &'static str, title: &'static str, limit: u64, u8g2: u64, lvgl: u64) -> Mark {
    Mark { key, title, limit, baselines: Some([u8g2, lvgl]) }
}

pub(super) const MARKS: [Mark; 8] = [
    mark("paint", "instructions", 125_000, 386_000, 3_195_400),
    mark("idle", "instructions", 400, 27, 2_560),
    mark("move", "instructions", 32_000, 387_840, 602_320),
    mark("value", "instructions", 10_000, 385_720, 100_240),
    mark("scroll", "instructions", 125_000, 385_760, 1_689_960),
    mark("flash", "bytes", 13_000, 7_636, 69_328),
    mark("ram_buffered", "bytes", 5_200, 4_500, 19_816),
    Mark { key: "ram_lean", title: "bytes", limit: 1_400, baselines: None },
];

/// A mark that is not met, and the figure that it may not pass meanwhile. The tables still show
/// it as missed.
const KNOWN_MISS: (&str, u64) = ("ram_buffered", 5_520);

/// A program that is measured in the same run.
pub(super) struct Peer {
    pub(super) key: &'static str,
    pub(super) name: &'static str,
    pub(super) program: &'static str,
    pub(super) profile: &'static str,
}

pub(super) const PEERS: [Peer; 4] = [
    Peer {
        key: "embedded_menu",
        name: "embedded-menu",
        program: "embedded_menu",
        profile: "release",
    },
    Peer { key: "embedded_menu_s", name: "at `s`", program: "embedded_menu", profile: "s" },
    Peer { key: "kolibri", name: "Kolibri", program: "kolibri", profile: "release" },
    Peer { key: "kolibri_s", name: "at `s`", program: "kolibri", profile: "s" },
];

pub(super) const LIST_ROWS: [u32; 2] = [16, 100_000];

/// How much dearer a step in the long list may be.
const LIST_TOLERANCE_PERCENT: u64 = 1;

#[derive(Default)]
pub(super) struct Figures {
    pub(super) compiler: String,
    /// The keys are those of the JSON.
    pub(super) values: BTreeMap<String, u64>,
    pub(super) images: Vec<Linked>,
}

impl Figures {
    pub(super) fn set(&mut self, key: impl Into<String>, value: impl Into<u64>) {
        self.values.insert(key.into(), value.into());
    }

    pub(super) fn get(&self, key: &str) -> Option<u64> {
        self.values.get(key).copied()
    }

    /// The misses, without the known one if it is no worse.
    pub(super) fn failures(&self) -> Vec<String> {
        let (key, ceiling) = KNOWN_MISS;
        let is_held = self.get(key).is_some_and(|value| value <= ceiling);
        let mut misses = self.misses();
        misses.retain(|miss| !(is_held && miss.starts_with(key)));
        misses
    }

    /// A sentence for each mark that is not met.
    pub(super) fn misses(&self) -> Vec<String> {
        let [short, long] = LIST_ROWS.map(|rows| format!("list_{rows}"));
        let list_limit = self.get(&short).unwrap_or(0) * (100 + LIST_TOLERANCE_PERCENT) / 100;
        let limits = MARKS.iter().map(|mark| (mark.key, mark.limit)).chain([(&*long, list_limit)]);
        let over = limits.filter_map(|(key, limit)| match self.get(key) {
            Some(value) if value <= limit => None,
            Some(value) => Some(format!("{key} is {value}, over its mark of {limit}")),
            None => Some(format!("{key} was not measured")),
        });
        over.chain(self.images.iter().flat_map(Linked::misses)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mark_is_missed_by_one_more_or_by_no_figure() {
        let mut figures = Figures::default();
        MARKS.iter().for_each(|mark| figures.set(mark.key, mark.limit));
        figures.set("list_16", 1000_u32);
        assert_eq!(figures.misses(), ["list_100000 was not measured"]);
        figures.set("list_100000", 1010_u32);
        assert!(figures.misses().is_empty());
        figures.set(KNOWN_MISS.0, KNOWN_MISS.1 + 1);
        assert_eq!(figures.failures().len(), 1);
        figures.set(KNOWN_MISS.0, KNOWN_MISS.1);
        assert_eq!((figures.misses().len(), figures.failures().len()), (1, 0));
        figures.set("idle", 401_u32);
        assert_eq!(figures.failures(), ["idle is 401, over its mark of 400"]);
    }
}
