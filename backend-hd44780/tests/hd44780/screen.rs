//! A scene with exact damage, and what a module must show for it.

use dotpanel_core::{
    Backend, Canvas, Damage, Flush, Rect, Scene,
    cells::{Grid, Pattern, Symbol},
};
use dotpanel_hd44780::{Panel, Rom};

use crate::rig::Module;

pub(crate) static BELL: Pattern = Pattern::new([4, 14, 14, 14, 31, 0, 4, 0], '!');

/// Letters in neither ROM.
pub(crate) const FOREIGN: &str = "ąćęłńśźżčřšžěů";

#[derive(Clone, Debug)]
pub(crate) struct Screen {
    panel: Panel,
    pub(crate) rows: Vec<Vec<Symbol>>,
    cursor: Option<(usize, usize)>,
    damage: Damage,
    pub(crate) rows_painted: usize,
}

/// Where each cell's picture comes from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Shown {
    Rom,
    Glyph,
    StandIn,
    Wrong,
}

impl Screen {
    pub(crate) fn new(panel: Panel) -> Self {
        let rows = vec![vec![Symbol::Char(' '); panel.columns().into()]; panel.rows().into()];
        let damage = Damage::of(Rect::new(0, 0, panel.columns().into(), panel.rows().into()));
        Self { panel, rows, cursor: None, damage, rows_painted: 0 }
    }

    /// Text, glyphs and a cursor in the first and the last row; `variant` changes all three.
    pub(crate) fn sample(&mut self, variant: usize) -> &mut Self {
        let last = self.rows.len() - 1;
        self.text(0, 0, ["Ał1", "Bż2"][variant]).put(4, last, Symbol::Bar(2 + variant as u8));
        self.put(5, last, Symbol::Pattern(&BELL)).cursor(Some((6 + variant, last * variant)))
    }

    pub(crate) fn put(&mut self, x: usize, y: usize, symbol: Symbol) -> &mut Self {
        self.rows[y][x] = symbol;
        self.damage.add(&Rect::new(x as i32, y as i32, 1, 1));
        self
    }

    pub(crate) fn text(&mut self, x: usize, y: usize, text: &str) -> &mut Self {
        for (x, character) in (x..).zip(text.chars()) {
            self.put(x, y, character.into());
        }
        self
    }

    pub(crate) fn cursor(&mut self, cursor: Option<(usize, usize)>) -> &mut Self {
        for (x, y) in [std::mem::replace(&mut self.cursor, cursor), cursor].into_iter().flatten() {
            self.put(x, y, self.rows[y][x]);
        }
        self
    }

    pub(crate) fn flushed(&mut self) {
        self.damage.clear();
    }

    pub(crate) fn flush<B: Backend>(&mut self, display: &mut B) -> Result<(), B::Error> {
        assert_eq!(display.flush(self)?, Flush::Done);
        self.flushed();
        Ok(())
    }

    /// Judges each cell by the emulator's own ROM and CGRAM.
    pub(crate) fn shown(&self, module: &Module) -> Vec<Vec<Shown>> {
        let (codes, text) = (module.text_codes(), module.text_rows());
        let row = |(y, symbols): (usize, &Vec<Symbol>)| {
            let cgram = module.cgram(self.controller_of(y)).unwrap();
            let cells = symbols.iter().zip(&codes[y]).zip(text[y].chars());
            let judge = |((&symbol, &code), seen): ((&Symbol, &u8), char)| match symbol.dots(5) {
                dots if code < 8 && seen != ' ' && dots == Some(cgram[usize::from(code)]) => {
                    Shown::Glyph
                }
                _ if symbol == Symbol::Char(seen) => Shown::Rom,
                Some([0, 0, 0, 0, 0, 0, 0, 0]) if seen == ' ' => Shown::Rom,
                Some([31, 31, 31, 31, 31, 31, 31, 31]) if seen == '█' => Shown::Rom,
                _ if seen == symbol.look_alike() => Shown::StandIn,
                _ if (seen, symbol.look_alike(), self.panel.rom()) == ('█', '#', Rom::A00) => {
                    Shown::StandIn
                }
                _ => Shown::Wrong,
            };
            cells.map(judge).collect()
        };
        self.rows.iter().enumerate().map(row).collect()
    }

    pub(crate) fn controller_of(&self, y: usize) -> usize {
        usize::from(self.panel.columns() == 40 && y >= 2)
    }

    /// Whether every cell is exact, and the underline is where it belongs and nowhere else.
    pub(crate) fn is_shown(&self, module: &Module) -> bool {
        let picture = module.picture();
        let cell_is_right = |x: usize, y: usize, shown: Shown| {
            let lit = (0..5).all(|dot| picture.is_lit(x as u32 * 5 + dot, y as u32 * 8 + 7));
            let own = self.rows[y][x].dots(5).is_some_and(|dots| dots[7] == 31);
            matches!(shown, Shown::Rom | Shown::Glyph)
                && lit == (own || self.cursor == Some((x, y)))
        };
        let rows = self.shown(module).into_iter().enumerate();
        rows.into_iter().all(|(y, row)| (0..).zip(row).all(|(x, it)| cell_is_right(x, y, it)))
    }

    #[track_caller]
    pub(crate) fn assert_shown(&self, module: &Module, case: impl std::fmt::Debug) {
        assert!(self.is_shown(module), "{case:?}: {:#?}", module.text_rows());
    }
}

impl Scene for Screen {
    fn damage(&self) -> &Damage {
        &self.damage
    }

    fn paint(&mut self, _: &mut Canvas<'_>) {
        panic!("a character backend must not ask for dots");
    }

    fn paint_cells(&mut self, grid: &mut Grid<'_>) {
        self.rows_painted += grid.clip().height() as usize;
        for (y, row) in (0..).zip(&self.rows) {
            (0..).zip(row).for_each(|(x, symbol)| grid.put(x, y, *symbol));
        }
        if let Some(cell) = self.cursor.and_then(|(x, y)| grid.cell_mut(x as i32, y as i32)) {
            cell.cursor = true;
        }
    }
}
