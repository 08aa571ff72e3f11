//! The text layer as a character backend.

use crate::{commands::cell, pictures::random_panel, rig::*};
use dotpanel_core::cells::{Cell, Grid, Symbol};
use dotpanel_core::{Backend, Canvas, Damage, Flush, Rect, Scene};
use dotpanel_emulator::{Injection, T6963c, When};
use dotpanel_t6963c::{MemoryMap, Module, Panel, presets::Nhd240128wg6x8};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use fastrand::Rng;

struct Page {
    panel: Panel,
    area: Rect,
    cells: Vec<Cell>,
    damage: Damage,
}

impl Page {
    fn new(panel: Panel) -> Self {
        let area = Rect::new(0, 0, panel.text_columns().into(), panel.text_rows().into());
        let mut damage = Damage::new();
        damage.add(&area);
        Self { panel, area, cells: vec![Cell::BLANK; (area.right * area.bottom) as usize], damage }
    }

    fn at(&mut self, x: i32, y: i32) -> &mut Cell {
        self.damage.add(&Rect::new(x, y, 1, 1));
        &mut self.cells[(y * self.area.right + x) as usize]
    }

    fn flush(&mut self, lcd: &mut impl Backend<Error = Fault>) -> Result<Flush, Fault> {
        lcd.flush(self).inspect(|_| self.damage.clear())
    }

    /// ROM characters are checked by their codes, and the rest by their dots.
    fn is_on(&self, module: &T6963c) -> bool {
        let (width, text, picture) =
            (self.panel.font_width(), module.text_rows(), module.picture());
        let whole = 0xFF >> (8 - width);
        let mut lit = 0;
        let matches = Rectangle::from(self.area).points().zip(&self.cells).all(|(at, wanted)| {
            let dots = cell(module, width, at.x as u16, at.y as u16);
            lit += dots.iter().map(|row| row.count_ones()).sum::<u32>();
            let dots = dots.map(|row| if wanted.reverse { row ^ whole } else { row });
            match wanted.symbol {
                Symbol::Char(' ') => dots == [0; 8],
                Symbol::Char(c) if self.panel.rom().code(c).is_some() => {
                    text[at.y as usize].chars().nth(at.x as usize) == Some(c) && dots[7] != whole
                }
                symbol => Some(dots) == symbol.dots(width),
            }
        });
        matches && lit == picture.as_bytes().iter().map(|byte| byte.count_ones()).sum::<u32>()
    }
}

impl Scene for Page {
    fn damage(&self) -> &Damage {
        &self.damage
    }

    fn paint(&mut self, _: &mut Canvas<'_>) {
        unreachable!("a character backend paints no dots");
    }

    fn paint_cells(&mut self, grid: &mut Grid<'_>) {
        for (at, cell) in Rectangle::from(self.area).points().zip(&self.cells) {
            grid.cell_mut(at.x, at.y).into_iter().for_each(|slot| *slot = *cell);
        }
    }
}

/// Far more symbols without a ROM code than there are glyphs at one time.
fn exotic() -> Vec<Symbol> {
    let letters = ('\u{A0}'..'\u{180}').filter(|c| dotpanel_t6963c::Rom::Latin.code(*c).is_none());
    let symbols =
        letters.map(Symbol::Char).chain((1..5).flat_map(|n| [Symbol::Bar(n), Symbol::Level(n)]));
    symbols.filter(|symbol| symbol.dots(8).is_some()).collect()
}

#[test]
fn any_page_shows_through_budgets_errors_and_changing_glyphs() {
    let (mut rng, exotic) = (Rng::with_seed(1), exotic());
    assert!(exotic.len() > 64);
    for _ in 0..60 {
        let panel = random_panel(&mut rng);
        let is_ragged = panel.is_dual_scan() && !panel.height().is_multiple_of(16);
        if panel.text_columns() == 0 || panel.text_rows() == 0 || is_ragged {
            continue;
        }
        let ((module, controller), mut page) = (controller(panel), Page::new(panel));
        let (mut lcd, budget) = (controller.cells().paced(), rng.bool().then(|| rng.usize(48..99)));
        lcd.set_budget(budget);
        lcd.set_self_repair_rows(rng.u16(..2));
        module.inject_at(When::Cycle(rng.u64(..3_000)), Injection::ErrorBefore);
        let spots: Vec<_> =
            (0..30).map(|_| (rng.i32(0..page.area.right), rng.i32(0..page.area.bottom))).collect();
        for _ in 0..12 {
            for (x, y) in (0..10).map(|_| spots[rng.usize(..30)]).collect::<Vec<_>>() {
                let cell = page.at(x, y);
                cell.reverse = rng.bool();
                cell.symbol = match rng.u8(..4) {
                    0 => rng.alphanumeric().into(),
                    _ => exotic[rng.usize(..exotic.len())],
                };
            }
            let finished = (0..1_000).any(|_| {
                let flush = page.flush(&mut lcd);
                assert!(module.take_counters().writes() as usize <= budget.unwrap_or(usize::MAX));
                flush == Ok(Flush::Done)
            });
            assert!(finished && page.is_on(&module), "{panel:?}\n{}", module.picture());
        }
        assert!(module.faults().is_empty() && !module.showed_garbage(), "{panel:?}");
    }
}

#[test]
fn cells_cut_off_by_the_edges_show_no_garbage() {
    let panel = Panel::new(50, 44).with_font_width(6).with_dual_scan();
    let ((module, controller), mut page) = (controller(panel), Page::new(panel));
    page.flush(&mut controller.cells()).unwrap();
    assert!(page.is_on(&module));
    assert_faultless(&module);
}

#[test]
fn glyphs_beyond_the_room_for_them_become_look_alikes() {
    let usual = Nhd240128wg6x8::PANEL;
    let no_glyphs = usual.with_memory_map(MemoryMap::new().with_graphics(0, 16).with_text(640));
    for (panel, room) in [(usual, 32), (no_glyphs, 0)] {
        let ((module, controller), mut page) = (controller(panel), Page::new(panel));
        let symbols = &exotic()[..40];
        (0..40).for_each(|x| page.at(x, 0).symbol = symbols[x as usize]);
        assert_eq!(page.flush(&mut controller.cells()), Ok(Flush::Done));
        let shown =
            |(x, symbol): (usize, &Symbol)| if x < room { '▒' } else { symbol.look_alike() };
        assert_eq!(
            module.text_rows()[0],
            symbols.iter().enumerate().map(shown).collect::<String>()
        );
        assert_faultless(&module);
    }
}

#[test]
fn one_cell_costs_ten_writes_and_the_cursor_follows_its_cell() {
    let ((module, controller), mut page) = (controller(TINY), Page::new(TINY));
    let mut lcd = controller.cells();
    let mut cost = |page: &mut Page| {
        page.flush(&mut lcd).unwrap();
        module.take_counters().writes()
    };
    cost(&mut page);
    assert_eq!(cost(&mut page), 0);
    page.at(1, 0).symbol = 'x'.into();
    assert_eq!(cost(&mut page), 10);

    let cursor = || (0..8).find(|column| cell(&module, 8, *column, 1)[7] == 0xFF);
    page.at(3, 1).cursor = true;
    cost(&mut page);
    page.at(1, 0).symbol = 'y'.into();
    assert_eq!((cost(&mut page), cursor()), (10, Some(3)));
    (page.at(3, 1).cursor, page.at(2, 1).cursor) = (false, true);
    cost(&mut page);
    assert_eq!(cursor(), Some(2));
    page.at(2, 1).cursor = false;
    cost(&mut page);
    assert_eq!(cursor(), None);
    assert_faultless(&module);
}

#[test]
fn self_repair_restores_text_attributes_and_glyphs() {
    let ((module, controller), mut page) = (controller(TINY), Page::new(TINY));
    let mut lcd = controller.cells().paced();
    lcd.set_self_repair_rows(1);
    (page.at(0, 0).symbol, page.at(7, 1).symbol) = ('°'.into(), Symbol::Bar(3));
    page.at(7, 1).reverse = true;
    page.flush(&mut lcd).unwrap();
    module.inject(Injection::BrownOut);
    assert!(!page.is_on(&module));
    assert_eq!([(); 2].map(|()| page.flush(&mut lcd)), [Ok(Flush::Done); 2]);
    assert!(page.is_on(&module));
}
