//! `cargo xtask bench`. docs/benchmark.md describes the method.

mod figures;
mod linked;
mod measure;
mod profile;
mod report;
mod run;

use crate::{
    setup::{Cross, ensure, packages::QEMU},
    shell::Run,
    workspace::root,
};
use anyhow::{Context, Result, bail, ensure};
use figures::Figures;
use measure::Bench;
use std::fs;

pub(crate) const FOLDER: &str = "benchmark";

const DOCS: &str = "docs/benchmark.md";
const DOCS_START: &str = "<!-- cargo xtask bench --write-docs: start -->\n";
const DOCS_END: &str = "<!-- end -->\n";

#[derive(Default)]
struct Options {
    json: bool,
    no_peers: bool,
    /// Whether to link the example apps even without the peers.
    with_apps: bool,
    profile: bool,
    write_docs: bool,
}

/// Measures and prints. Missed marks show in the table, and fail only `cargo xtask test`.
pub(crate) fn run(args: &[String]) -> Result<()> {
    let mut options = Options::default();
    for arg in args {
        match arg.as_str() {
            "--json" => options.json = true,
            "--no-peers" => options.no_peers = true,
            "--profile" => options.profile = true,
            "--write-docs" => options.write_docs = true,
            _ => bail!("unknown flag `{arg}`; `cargo xtask help` lists them"),
        }
    }
    ensure!(!(options.write_docs && options.no_peers), "the docs need the peers' figures too");

    let (figures, profile) = measure(&options)?;
    let tables = report::tables(&figures);
    if options.write_docs {
        write_docs(&tables)?;
    }
    if options.json {
        eprint!("{profile}");
        println!("{}", report::json(&figures));
    } else {
        print!("{profile}{tables}");
    }
    Ok(())
}

/// Fails if a mark is missed, or the one known miss has grown.
pub(crate) fn check_marks() -> Result<()> {
    let (figures, _) = measure(&Options { no_peers: true, with_apps: true, ..Options::default() })?;
    eprint!("{}", report::tables(&figures));
    let misses = figures.failures();
    ensure!(misses.is_empty(), "{}", misses.join("; "));
    Ok(())
}

/// Returns the figures, and the profile if one is wanted.
fn measure(options: &Options) -> Result<(Figures, String)> {
    ensure(&[QEMU])?;
    let cross = Cross::get()?;
    for feature in ["t6963c", "hd44780"] {
        cross.cargo("build", FOLDER).args(["--release", "--features", feature]).run()?;
    }

    let mut bench = Bench::new(&cross, options.profile)?;
    bench.reference()?;
    bench.dashboard()?;
    bench.list()?;
    bench.link_only("uncut", &linked::PIXEL_CODE)?;
    bench.link_only("cells", &linked::CELL_CODE)?;
    if options.with_apps || !options.no_peers {
        cross.cargo("build", FOLDER).args(["--release", "--features=apps", "--bin=apps"]).run()?;
        bench.link_only("apps", &linked::PIXEL_CODE)?;
    }
    if !options.no_peers {
        bench.peers()?;
    }
    Ok(bench.finish())
}

fn write_docs(tables: &str) -> Result<()> {
    let path = root().join(DOCS);
    let page = fs::read_to_string(&path).with_context(|| format!("cannot read {DOCS}"))?;
    let lost = || format!("{DOCS} has lost the comments around its tables");
    let (before, rest) = page.split_once(DOCS_START).with_context(lost)?;
    let (_, after) = rest.split_once(DOCS_END).with_context(lost)?;
    Ok(fs::write(path, format!("{before}{DOCS_START}\n{tables}\n{DOCS_END}{after}"))?)
}
