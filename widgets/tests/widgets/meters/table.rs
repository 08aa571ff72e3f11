use super::*;

static COLUMNS: [Column; 3] = [
    Column::new("No").width(Length::Content),
    Column::new("Name"),
    Column::new("°C").width(Length::Text(5)).align(Align::End),
];

static SENSORS: &[[&str; 3]] = &[
    ["1", "Flow", "61.5"],
    ["2", "Return", "44.0"],
    ["3", "Outside, north wall", "-3.5"],
    ["4", "Tank", "55.2"],
    ["5", "Flue", "118.0"],
    ["6", "Room", "21.0"],
];

fn sensors() -> Table<&'static [[&'static str; 3]], usize> {
    Table::new(&COLUMNS, SENSORS).on_select(|row| row)
}

#[derive(Clone)]
struct Numbers {
    count: usize,
    marked: usize,
    asked: usize,
}

impl TableModel for Numbers {
    fn count(&self) -> usize {
        self.count
    }

    fn cell(&mut self, row: usize, column: usize, text: &mut Line<'_>) {
        self.asked += 1;
        text.push_number(Decimal::new(row.wrapping_add(column) as i32));
        text.push(if row == self.marked { "*" } else { "" });
    }
}

fn numbers(count: usize) -> Table<Numbers, ()> {
    Table::new(&COLUMNS, Numbers { count, marked: usize::MAX, asked: 0 })
}

#[test]
fn pictures() {
    assert_golden(&mut Harness::bare(sensors(), Lcd::pixels(160, 104)), "table-large");
    let mut ui = Harness::bare(sensors(), Lcd::pixels(128, 64));
    assert_golden(ui.keys("turn 5 up"), "table-scrolled");
    assert_golden(ui.change(|table| table.set_enabled(false)), "table-disabled");
    golden(numbers(0), (128, 40), "table-empty");
}

#[test]
fn in_cells() {
    let mut ui = Harness::bare(sensors(), Lcd::cells(20, 4));
    assert_eq!(
        ui.keys("down").picture().text_rows(),
        [
            " No Name         °C ",
            " 1  Flow       61.5 ",
            ">2  Return     44.0 ",
            " 3  Outside,…  -3.5↓"
        ]
    );
    ui.set_language(Some(&GERMAN)).assert_shows("No Größe");
}

#[test]
fn ok_and_a_tap_choose_a_row() {
    let mut ui = Harness::bare(sensors(), Lcd::pixels(128, 64));
    assert_eq!(ui.keys("down ok").tap_text("Tank").tap_text("Name").take_actions(), [1, 3]);
}

#[test]
fn a_step_in_a_long_table_costs_what_it_does_in_a_short_one() {
    let cost = |count| {
        let mut ui = Harness::bare(numbers(count), Lcd::pixels(128, 64));
        let before = ui.change(|table| table.select(count - 9)).widget().model().asked;
        ui.keys("down").widget().model().asked - before
    };
    assert_eq!(cost(100_000), cost(16));
}

#[test]
fn a_changed_row_is_repainted_alone() {
    let mut ui = Harness::bare(numbers(3), Lcd::cells(20, 4));
    ui.change(|table| table.model_mut_for_row(2).marked = 2).assert_shows("2* 3* 4*");
    assert_eq!(ui.activity().damage(), [Rect::new(0, 3, 20, 1)]);
}

#[test]
fn it_rests() {
    assert_still(sensors(), |table| table.select(4));
}

#[test]
fn incremental_equals_full() {
    let column = |rng: &mut Rng| {
        let widths = [
            Length::Content,
            Length::Fill(rng.u8(..)),
            Length::Text(rng.u8(..9)),
            Length::Fixed(any_value(rng) as u16),
        ];
        Column::new(any_text(rng))
            .width(widths[rng.usize(..4)])
            .align([Align::Start, Align::End][rng.usize(..2)])
    };
    assert_incremental_equals_full::<_, ()>(
        |rng| {
            let columns = (0..rng.u8(..5)).map(|_| column(rng)).collect::<Vec<_>>().leak();
            Table::new(columns, Numbers { count: 9, marked: 0, asked: 0 })
        },
        |table, rng| match rng.u8(..12) {
            0 => table.model_mut().count = any_value(rng) as usize,
            1 => table.model_mut().count = rng.usize(..8),
            2 => table.select(any_value(rng) as usize),
            3 => {
                let (old, new) = (table.model().marked, rng.usize(..9));
                table.model_mut_for_row(old);
                table.model_mut_for_row(new).marked = new;
            }
            _ => {}
        },
    );
}
