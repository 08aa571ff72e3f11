//! A menu with every kind of item.

use core::net::Ipv4Addr;
use dotpanel_sim::{Bare, Harness, Lcd};
use dotpanel_widgets::{heapless::String, prelude::*};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mode {
    Off,
    Eco,
    Comfort,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Settings {
    pub(crate) target: i16,
    pub(crate) mode: Mode,
    pub(crate) expert: bool,
    pub(crate) locked: bool,
    pub(crate) room: i32,
    pub(crate) gain: i32,
    pub(crate) hours: u32,
    pub(crate) angle: u16,
    pub(crate) millivolts: i16,
    pub(crate) name: String<40>,
    pub(crate) code: String<3>,
    pub(crate) wake: TimeOfDay,
    pub(crate) today: Date,
    pub(crate) address: Ipv4Addr,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Action {
    Edited(Edit),
    Target(Edit),
    Save,
    Erase,
    Exit,
}

type S = Settings;
const MODES: &[(Mode, &str)] =
    &[(Mode::Off, "Off"), (Mode::Eco, "Eco"), (Mode::Comfort, "Comfort")];

pub(crate) static MAIN: Page<S, Action> = Page::new(
    "Settings",
    &[
        &Heading::new("Heating"),
        &Number::new("Target", |s: &mut S| &mut s.target)
            .range(-50, 300)
            .step(5)
            .decimals(1)
            .unit("°C")
            .on_edit(Action::Target),
        &Choice::new("Mode", |s: &mut S| &mut s.mode, MODES).disable_if(|s| s.locked),
        &Live::new("Room", |s: &S| s.room).decimals(1).unit("°C"),
        &Toggle::new("Expert", |s: &mut S| &mut s.expert),
        &Number::new("Gain", |s: &mut S| &mut s.gain).step(u32::MAX / 3).hide_if(|s| !s.expert),
        &Submenu::new("Fields", &FIELDS),
        &Submenu::new("Service", &SERVICE).pin(|_| 1902),
        &Command::new("Save", Action::Save),
        &Command::new("Erase", Action::Erase).confirm(),
        &Toggle::new("Lock the mode against changes by guests", |s: &mut S| &mut s.locked),
    ],
);

pub(crate) static FIELDS: Page<S, Action> = Page::new(
    "Fields",
    &[
        &TextField::new("Name", |s: &mut S| &mut s.name),
        &TimeField::new("Wake", |s: &mut S| &mut s.wake).seconds(),
        &DateField::new("Date", |s: &mut S| &mut s.today),
        &AddressField::new("IP", |s: &mut S| &mut s.address),
        &Number::new("Volts", |s: &mut S| &mut s.millivolts)
            .range(-500, 12_000)
            .decimals(3)
            .unit("V")
            .by_digit(),
        &Number::new("Angle", |s: &mut S| &mut s.angle).range(0, 345).step(15).wrap_around(),
        &TextField::new("Code", |s: &mut S| &mut s.code).characters("aä温"),
        &Back::new("Back"),
    ],
);

pub(crate) static SERVICE: Page<S, Action> = Page::new(
    "Service",
    &[
        &Number::new("Hours", |s: &mut S| &mut s.hours).step(7),
        &Info::new("Boiler", |s: &S, line| {
            _ = line.push(if s.room < s.target.into() { "hot" } else { "idle" })
        }),
        &Submenu::new("Nothing", &EMPTY),
        &Submenu::new("Again", &SERVICE),
    ],
);

pub(crate) static EMPTY: Page<S, Action> = Page::new("Empty", &[]);

pub(crate) const SETTINGS: Settings = Settings {
    target: 215,
    mode: Mode::Eco,
    expert: false,
    locked: false,
    room: 198,
    gain: 0,
    hours: 0,
    angle: 0,
    millivolts: 3300,
    name: String::new(),
    code: String::new(),
    wake: TimeOfDay::new(6, 30, 0),
    today: Date::new(2028, 1, 31),
    address: Ipv4Addr::new(192, 168, 0, 10),
};

pub(crate) const LARGE: Lcd = Lcd::pixels(240, 128);
pub(crate) const SMALL: Lcd = Lcd::pixels(128, 64);

pub(crate) type Rig = Harness<Bare<Menu<Settings, Action>, Action>>;

pub(crate) const fn menu(page: &'static Page<S, Action>) -> Menu<Settings, Action> {
    Menu::new(page, SETTINGS).on_edit(Action::Edited).on_exit(Action::Exit)
}

pub(crate) fn rig(page: &'static Page<S, Action>, lcd: Lcd) -> Rig {
    Harness::bare(menu(page), lcd)
}
