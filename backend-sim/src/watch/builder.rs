//! Watches the running program's sources, and builds it again.

use crate::{
    Error,
    error::{Result, bail},
    window::Build,
};
use notify::{Event, EventKind, RecursiveMode, Watcher};
use std::{
    collections::BTreeSet,
    env,
    ffi::OsString,
    fs,
    path::{Path, PathBuf},
    process::{Command, Stdio},
    sync::mpsc::{self, Receiver},
    thread,
    time::{Duration, SystemTime},
};

/// An editor saves in several steps; the build starts when it has been quiet this long.
const QUIET: Duration = Duration::from_millis(30);

#[derive(Clone)]
pub(super) struct Builder {
    executable: PathBuf,
    built: Option<SystemTime>,
    target_folder: PathBuf,
    manifest: PathBuf,
    arguments: Vec<OsString>,
}

fn modified(path: &Path) -> Option<SystemTime> {
    fs::metadata(path).and_then(|file| file.modified()).ok()
}

impl Builder {
    /// Reads the build's arguments off the program's path:
    /// `TARGET_FOLDER/[TRIPLE/]PROFILE/[examples/]NAME`.
    pub(super) fn new(cargo_args: &str) -> Result<Self> {
        if cfg!(windows) {
            bail!("--watch does not work on Windows, where cargo cannot replace a running program");
        }
        let executable = env::current_exe().map_err(Error::new)?;
        let marked = |name| executable.ancestors().find(|folder| folder.join(name).exists());
        let target_folder = marked(".rustc_info.json").or_else(|| marked("CACHEDIR.TAG"));
        let (Some(target_folder), true) = (target_folder, executable.with_extension("d").exists())
        else {
            bail!("--watch needs a program that cargo built in place: use `cargo run -- --watch`");
        };
        let mut folders: Vec<OsString> =
            executable.iter().skip(target_folder.iter().count()).map(Into::into).collect();
        folders.pop();
        let kind =
            if folders.pop_if(|last| last == "examples").is_some() { "--example" } else { "--bin" };
        let profile = folders.pop().filter(|profile| profile != "debug").unwrap_or("dev".into());
        let name = executable.file_stem().unwrap_or_default().into();

        let mut arguments =
            vec!["build".into(), "--quiet".into(), kind.into(), name, "--profile".into(), profile];
        arguments.extend(["--target-dir".into(), target_folder.into()]);
        arguments.extend(folders.pop().into_iter().flat_map(|triple| ["--target".into(), triple]));
        let package = env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from);
        let manifest =
            package.clone().or(env::current_dir().ok()).unwrap_or_default().join("Cargo.toml");
        if package.is_some() {
            arguments.extend(["--manifest-path".into(), manifest.clone().into()]);
        }
        arguments.extend(cargo_args.split_whitespace().map(Into::into));
        let (built, target_folder) = (modified(&executable), target_folder.into());
        Ok(Self { executable, built, target_folder, manifest, arguments })
    }

    pub(super) fn executable(&self) -> &Path {
        &self.executable
    }

    /// Builds now, for what was saved during the restart, and after every save. It calls `wake`
    /// after each piece of news, and ends when nobody listens.
    pub(super) fn spawn(&self, wake: Box<dyn Fn() + Send>) -> Receiver<Build> {
        let (builder, (sender, receiver)) = (self.clone(), mpsc::channel());
        thread::spawn(move || {
            let tell = |build| sender.send(build).map(|()| wake()).is_ok();
            if let Err(error) = builder.watch(&tell) {
                eprintln!("error: --watch has stopped: {error}");
                tell(Build::Failed);
            }
        });
        receiver
    }

    fn watch(&self, tell: &dyn Fn(Build) -> bool) -> notify::Result<()> {
        let (sender, events) = mpsc::channel::<notify::Result<Event>>();
        let mut watcher = notify::recommended_watcher(sender)?;
        let mut watched = BTreeSet::new();
        loop {
            let sources = self.sources();
            for folder in sources.iter().filter_map(|source| source.parent()) {
                // A package's own folder may hold the target folder, which is huge.
                let is_package =
                    folder.join("Cargo.toml").exists() || self.target_folder.starts_with(folder);
                let mode =
                    if is_package { RecursiveMode::NonRecursive } else { RecursiveMode::Recursive };
                if folder.exists() && watched.insert(folder.to_owned()) {
                    watcher.watch(folder, mode)?;
                }
            }
            let is_save = |event: notify::Result<Event>| {
                let is_source = |path: &PathBuf| {
                    sources.contains(path) || path.extension().is_some_and(|end| end == "rs")
                };
                event.is_ok_and(|event| {
                    !matches!(event.kind, EventKind::Access(_)) && event.paths.iter().any(is_source)
                })
            };
            if !tell(Build::Started) {
                return Ok(());
            }
            let outcome = self.build()?;
            let is_outdated = events.try_iter().any(is_save);
            let is_saved = is_outdated || (tell(outcome) && events.iter().any(is_save));
            if !is_saved {
                return Ok(());
            }
            thread::sleep(QUIET);
            events.try_iter().for_each(drop);
        }
    }

    fn build(&self) -> std::io::Result<Build> {
        let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
        // What `cargo run` set for us would make some build scripts run again.
        for (name, _) in env::vars_os() {
            if ["CARGO_PKG_", "CARGO_MANIFEST_"]
                .iter()
                .any(|start| name.to_string_lossy().starts_with(start))
            {
                cargo.env_remove(name);
            }
        }
        Ok(match cargo.args(&self.arguments).stdin(Stdio::null()).status()?.success() {
            false => Build::Failed,
            true if modified(&self.executable) == self.built => Build::Unchanged,
            true => Build::Ready,
        })
    }

    /// The files that cargo lists beside the program: its own and those of path dependencies,
    /// included pictures too.
    fn sources(&self) -> BTreeSet<PathBuf> {
        let rule = fs::read_to_string(self.executable.with_extension("d")).unwrap_or_default();
        let files = rule.split_once(": ").map_or("", |(_, files)| files).replace("\\ ", "\0");
        let files = files.split_whitespace().map(|file| PathBuf::from(file.replace('\0', " ")));
        let files =
            files.chain([self.manifest.clone()]).filter_map(|file| file.canonicalize().ok());
        files.filter(|file| !file.starts_with(&self.target_folder)).collect()
    }
}
