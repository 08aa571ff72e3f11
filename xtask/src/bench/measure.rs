//! The scenes: what each program is given, and how its frames are checked.

use super::{
    FOLDER,
    figures::{Figures, LIST_ROWS, PEERS, Peer},
    linked::{Kind, Linked, PIXEL_CODE},
    profile,
    run::{Counting, Frame, Program, Recording},
};
use crate::{
    demo::{Dots, HEIGHT, WIDTH},
    setup::Cross,
    shell::Run,
    workspace::output,
};
use anyhow::{Context, Result, ensure};
use dotpanel_emulator::{T6963c, t6963c::Config};

/// The frames of the reference screen, as names and keys. Those without a name only lead to
/// the next.
pub(super) const STEPS: [(&str, &str); 8] = [
    ("paint", ""),
    ("idle", ""),
    ("move", "down"),
    ("", "up ok"),
    ("value", "up"),
    ("", "ok"),
    ("", "down down down down down down down down down"),
    ("scroll", "down"),
];

/// The frames that show an edit, which each toolkit marks in its own way.
const EDITING: [usize; 2] = [3, 4];

pub(super) struct Bench<'a> {
    cross: &'a Cross,
    /// The simulator's picture after each of [`STEPS`].
    expected: Vec<Dots>,
    figures: Figures,
    profile: Option<String>,
}

impl<'a> Bench<'a> {
    pub(super) fn new(cross: &'a Cross, profiles: bool) -> Result<Self> {
        let simulate = |count| Dots::simulated("reference", &keys()[..count].join(" "));
        Ok(Self {
            cross,
            expected: (1..=STEPS.len()).map(simulate).collect::<Result<_>>()?,
            figures: Figures { compiler: cross.version()?, ..Figures::default() },
            profile: profiles.then(String::new),
        })
    }

    pub(super) fn finish(self) -> (Figures, String) {
        (self.figures, self.profile.unwrap_or_default())
    }

    /// The reference screen in both memory modes.
    pub(super) fn reference(&mut self) -> Result<()> {
        for (name, prefix) in [("buffered", ""), ("lean", "lean_")] {
            let program = self.load(name, &PIXEL_CODE)?;
            let recording = program.run(0, &keys(), Counting::Instructions)?;
            for (index, picture) in pictures(&recording)?.iter().enumerate() {
                picture.expect(&self.expected[index]).with_context(|| at_frame(name, index))?;
            }
            self.figures.set(format!("{prefix}flash"), program.image.flash);
            self.figures.set(format!("ram_{name}"), recording.ram_used);
            if let Some(text) = self.profile.as_mut().filter(|_| prefix.is_empty()) {
                *text += &profile::memory(&program.image, recording.ram_used);
            }
            for (step, frame) in named(&recording) {
                self.record(&format!("{prefix}{step}"), &program, frame, prefix.is_empty());
            }
        }
        Ok(())
    }

    /// One step in which a gauge, a progress bar and a label go from 41 to 42.
    pub(super) fn dashboard(&mut self) -> Result<()> {
        let program = self.load("dashboard", &PIXEL_CODE)?;
        let recording = program.run(41, &["", "up"], Counting::Instructions)?;
        let stepped = pictures(&recording)?;
        ensure!(stepped[0] != stepped[1], "the dashboard did not change");
        stepped[1].save_png(&output("xtask")?.join("dashboard.png"))?;
        let fresh = pictures(&program.run(42, &[""], Counting::Nothing)?)?;
        stepped[1].expect(&fresh[0]).context("the dashboard differs from a fresh one")?;
        self.record("dashboard", &program, &recording.frames[1], true);
        Ok(())
    }

    /// One step that scrolls, near the end of a short list and of a long one.
    pub(super) fn list(&mut self) -> Result<()> {
        let program = self.load("list", &PIXEL_CODE)?;
        let mut first = None;
        for rows in LIST_ROWS {
            let recording = program.run(rows, &["", "down"], Counting::Instructions)?;
            let pictures = pictures(&recording)?;
            ensure!(pictures[0] != pictures[1], "the list of {rows} did not scroll");
            let expected = first.get_or_insert_with(|| pictures[1].clone());
            pictures[1].expect(expected).context("the lists differ")?;
            self.record(&format!("list_{rows}"), &program, &recording.frames[1], false);
        }
        Ok(())
    }

    /// A program that is searched and not run.
    pub(super) fn link_only(&mut self, name: &'static str, needs: &'static Kind) -> Result<()> {
        let program = self.load(name, needs)?;
        self.figures.set(format!("{name}_flash"), program.image.flash);
        Ok(())
    }

    pub(super) fn peers(&mut self) -> Result<()> {
        for Peer { key: name, program, profile, .. } in PEERS {
            eprintln!("Measuring {name}");
            self.cross
                .cargo("build", FOLDER)
                .args(["--features=peers", "--profile", profile])
                .run()?;
            let program = Program::load(self.cross.binary_of(profile, program))?;
            self.figures.images.push(Linked::scan(name, &program.image, None));
            let address = program.image.symbol("::FRAME")?.address;
            for index in (0..STEPS.len()).filter(|index| !EDITING.contains(index)) {
                let picture =
                    program.run(0, &keys()[..=index], Counting::Nothing)?.dots_at(address);
                picture.expect(&self.expected[index]).with_context(|| at_frame(name, index))?;
            }
            let recording = program.run(0, &keys(), Counting::Instructions)?;
            self.figures.set(format!("{name}_flash"), program.image.flash);
            self.figures.set(format!("{name}_ram_buffered"), recording.ram_used);
            for (step, frame) in named(&recording) {
                self.figures.set(format!("{name}_{step}"), frame.instructions());
            }
        }
        Ok(())
    }

    fn load(&mut self, name: &'static str, needs: &'static Kind) -> Result<Program> {
        eprintln!("Measuring {name}");
        let program = Program::load(self.cross.binary(name))?;
        self.figures.images.push(Linked::scan(name, &program.image, Some(needs)));
        Ok(program)
    }

    fn record(&mut self, key: &str, program: &Program, frame: &Frame, is_profiled: bool) {
        self.figures.set(key, frame.instructions());
        self.figures.set(format!("{key}_writes"), frame.writes.len() as u64);
        if let Some(text) = self.profile.as_mut().filter(|_| is_profiled) {
            *text += &profile::instructions(key, &program.image, frame);
        }
    }
}

fn keys() -> [&'static str; STEPS.len()] {
    STEPS.map(|(_, keys)| keys)
}

fn named(recording: &Recording) -> impl Iterator<Item = (&'static str, &Frame)> {
    STEPS.iter().map(|(name, _)| *name).zip(&recording.frames).filter(|(name, _)| !name.is_empty())
}

fn at_frame(program: &str, index: usize) -> String {
    format!("{program} differs from the simulator after \"{}\"", keys()[..=index].join(" ").trim())
}

/// What an emulated panel shows after each frame's bus writes.
fn pictures(recording: &Recording) -> Result<Vec<Dots>> {
    let panel = T6963c::new(Config::new(WIDTH, HEIGHT));
    panel.replay(&recording.start_up.writes);
    let replay = |frame: &Frame| {
        panel.replay(&frame.writes);
        panel.check()?;
        Ok(Dots::from(&panel))
    };
    recording.frames.iter().map(replay).collect()
}
