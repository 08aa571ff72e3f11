//! The figures as Markdown tables and as JSON.

use super::{
    figures::{Figures, LIST_ROWS, MARKS, PEERS, Peer},
    linked::KINDS,
    measure::STEPS,
};

type Row = Vec<String>;

pub(super) fn json(figures: &Figures) -> String {
    serde_json::json!(figures.values).to_string()
}

pub(super) fn tables(figures: &Figures) -> String {
    let misses = figures.misses();
    let verdict = match misses.is_empty() {
        true => "All marks are met.\n".to_owned(),
        false => misses.iter().map(|miss| format!("- MISSED: {miss}\n")).collect(),
    };
    format!(
        "Cortex-M0, {}. In brackets: how many times Dotpanel's figure that is.\n\n\
         {}\n{}\nBytes of flash, in all and in symbols of each kind:\n\n{}\n{verdict}",
        figures.compiler,
        table(&comparison(figures)),
        table(&steps(figures)),
        table(&images(figures)),
    )
}

fn comparison(figures: &Figures) -> Vec<Row> {
    let is_measured = |peer: &Peer| figures.get(&format!("{}_flash", peer.key)).is_some();
    let peers: Vec<_> = PEERS.into_iter().filter(is_measured).collect();
    let names = ["", "Dotpanel", "Mark"].into_iter().chain(peers.iter().map(|peer| peer.name));
    let mut rows = vec![names.chain(["u8g2, stated", "LVGL, stated"]).map(Into::into).collect()];
    for mark in MARKS {
        let ours = figures.get(mark.key);
        let with_ratio = |theirs: Option<u64>| match theirs.zip(ours) {
            Some((theirs, ours)) => {
                let decimals = if theirs < ours { 2 } else { 1 };
                format!("{} ({:.decimals$}x)", number(Some(theirs)), theirs as f64 / ours as f64)
            }
            None => String::new(),
        };
        let title = format!("`{}`, {}", mark.key, mark.title);
        let mut row = vec![title, number(ours), number(Some(mark.limit))];
        let measured = peers.iter().map(|peer| figures.get(&format!("{}_{}", peer.key, mark.key)));
        let stated = mark.baselines.map_or([None; 2], |figures| figures.map(Some));
        row.extend(measured.chain(stated).map(with_ratio));
        rows.push(row);
    }
    rows
}

fn steps(figures: &Figures) -> Vec<Row> {
    let heads = ["Step", "Instructions", "Bus writes", "Lean: instructions", "Lean: bus writes"];
    let reference = STEPS.iter().map(|(name, _)| name.to_string()).filter(|name| !name.is_empty());
    let lists = LIST_ROWS.map(|rows| format!("list_{rows}"));
    let rows = reference.chain(["dashboard".into()]).chain(lists).map(|key| {
        let columns = [("", ""), ("", "_writes"), ("lean_", ""), ("lean_", "_writes")];
        let cells = columns.map(|(before, after)| figures.get(&format!("{before}{key}{after}")));
        [format!("`{key}`")].into_iter().chain(cells.map(number)).collect()
    });
    [heads.map(Into::into).to_vec()].into_iter().chain(rows).collect()
}

fn images(figures: &Figures) -> Vec<Row> {
    let heads = ["Program", "All"].into_iter().chain(KINDS.map(|kind| kind.name));
    let rows = figures.images.iter().map(|image| {
        let sums = image.found.iter().map(|found| found.iter().map(|(_, size)| size).sum());
        let sizes = [image.flash].into_iter().chain(sums).map(|size| number(Some(size.into())));
        [format!("`{}`", image.program)].into_iter().chain(sizes).collect()
    });
    [heads.map(Into::into).collect()].into_iter().chain(rows).collect()
}

fn number(value: Option<u64>) -> String {
    match value {
        None => String::new(),
        Some(value @ ..1000) => value.to_string(),
        Some(value) => format!("{},{:03}", number(Some(value / 1000)), value % 1000),
    }
}

/// Markdown that also lines up in a terminal. The first column is text, the others numbers.
fn table(rows: &[Row]) -> String {
    let width = |column: usize| rows.iter().map(|row| row[column].len()).max().unwrap_or(0);
    let rule = (0..rows[0].len())
        .map(|column| "-".repeat(width(column) - 1) + if column == 0 { "-" } else { ":" })
        .collect();
    let mut text = String::new();
    for row in [&rows[0], &rule].into_iter().chain(&rows[1..]) {
        for (column, cell) in row.iter().enumerate() {
            text += &match column {
                0 => format!("| {cell:<0$} |", width(column)),
                _ => format!(" {cell:>0$} |", width(column)),
            };
        }
        text.push('\n');
    }
    text
}
