"""An export says what the imported files say now, whatever they said before."""

import csv
import json
import random
from pathlib import Path

import pytest
from click.testing import CliRunner

import workbooks
from sqlite_semigroup.command import export, importing
from support import run, sql, succeeds


def notes(db):
    succeeds("export", db, "out.json", "--overwrite")
    return {row["gens"]: row.get("note") for row in json.loads(Path("out.json").read_text())}


def test_files_of_one_name_are_apart_and_one_file_is_one(db, monkeypatch):
    for folder in "north", "south":
        Path(folder).mkdir()
        Path(folder, "data.csv").write_text(f"gens,note\n3 5,{folder}\n")
        with monkeypatch.context() as patch:
            patch.chdir(folder)
            assert succeeds("import", db, "data.csv").startswith("data.csv: ")
    assert notes(db) == {"3,5": "north; south"}
    Path("north/data.csv").write_text("gens,note\n3 5,colder\n")
    succeeds("import", db, Path("north/data.csv").absolute())
    assert notes(db) == {"3,5": "south; colder"}


def test_two_columns_of_one_file_both_count(db):
    Path("two.csv").write_text('S,T,note\n"<3,5>","<4,5>",x\n')
    for column in "note", "S", "T":
        succeeds("import", db, "two.csv", "--column", column, "--prune")
    assert notes(db) == {"3,5": "x", "4,5": "x"}
    assert sql(db, "SELECT * FROM catalog_rejects") == []


def test_each_standard_input_is_a_file_of_its_own(db):
    for note in "one", "two":
        succeeds("import", db, "-", input=f"gens,note\n3 5,{note}\n")
    again = succeeds("import", db, "-", input="gens,note\n3 5,one\n")
    assert again == "standard input: already imported\n"
    assert notes(db) == {"3,5": "one; two"}


def test_a_sheet_that_is_gone_is_withdrawn(db):
    first, second = [["gens", "note"], ["3 5", "kept"]], [["gens", "note"], ["2 3", "gone"]]
    workbooks.xlsx("book.xlsx", first=first, second=second)
    succeeds("import", db, "book.xlsx")
    workbooks.xlsx("book.xlsx", first=first)
    succeeds("import", db, "book.xlsx", "--prune")
    assert notes(db) == {"3,5": "kept"}


def test_a_note_or_a_foreign_key_holds_a_row(db):
    Path("a.txt").write_text("2,3\n2,5\n2,7\n2,9\n")
    succeeds("import", db, "a.txt")
    succeeds("annotate", db, "catalog", "gens", "--columns", "conductor")
    sql(
        db,
        "ALTER TABLE catalog ADD note DEFAULT 'none'; UPDATE catalog SET note = 'x' WHERE id = 2",
    )
    sql(db, "CREATE TABLE tags(id REFERENCES catalog); INSERT INTO tags VALUES (3), (NULL)")
    Path("a.txt").write_text("2,3\n")
    assert "3 semigroups withdrawn" in run("import", db, "a.txt").stderr
    assert "1 removed, and the rest is held" in run("import", db, "a.txt", "--prune").stderr
    assert [*notes(db)] == ["2,3", "2,5", "2,7"]


POOL = [f"2,{n}" for n in range(3, 19, 2)]


class Model:
    def __init__(self):
        self.rows = set()
        self.from_files = set()  # the rows that an import added, and that the user never asked for
        self.latest = {}  # for each file, the cells of each semigroup
        self.earlier = {}  # for each file, each semigroup that it ever had

    def import_file(self, name, content, prune):
        self.from_files |= content.keys() - self.rows
        self.rows |= content.keys()
        self.latest[name] = content
        self.earlier.setdefault(name, set()).update(content)
        if prune:
            held = {gens for each in self.latest.values() for gens in each}
            self.rows -= (self.earlier[name] & self.from_files) - held

    def withdrawn(self):
        return {
            (name, gens)
            for name, had in self.earlier.items()
            for gens in had & self.rows - self.latest[name].keys()
        }

    def export(self):
        return {
            gens: {cell for file in self.latest.values() for cell in file.get(gens, {}).items()}
            for gens in self.rows
        }


def invoke(command, *arguments):
    result = CliRunner().invoke(command.command, [*map(str, arguments)], catch_exceptions=False)
    assert result.exit_code == 0, result.output


def some_version(chance):
    columns = chance.sample(["note", "private"], chance.randrange(3))
    rows = chance.sample(POOL, chance.randrange(1, 5))
    return {gens: {name: chance.choice("abc") for name in columns} for gens in rows}


def write(name, content):
    with Path(name).open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["generators", *next(iter(content.values()))])
        writer.writerows([f"<{gens}>", *cells.values()] for gens, cells in content.items())


def exported_cells(db):
    invoke(export, db, "out.json", "--overwrite")
    return {
        row["gens"]: {
            (name, value)
            for name in ("note", "private")
            if row.get(name)
            for value in row[name].split("; ")
        }
        for row in json.loads(Path("out.json").read_text())
    }


@pytest.mark.parametrize("seed", range(8))
def test_random_work_against_a_model(db, seed):
    chance, model = random.Random(seed), Model()
    versions = [some_version(chance) for _ in range(5)]
    sql(db, "SELECT semigroup_catalog()")
    for _ in range(40):
        gens, other = chance.sample(POOL, 2)
        match chance.choice(["import"] * 5 + ["insert", "add", "delete", "edit"]):
            case "import":
                name, content = chance.choice(["a.csv", "b.csv"]), chance.choice(versions)
                prune = chance.random() < 0.4
                write(name, content)
                invoke(importing, db, name, *["--prune"] * prune)
                model.import_file(name, content, prune)
            case "insert":
                sql(db, "INSERT OR IGNORE INTO catalog(gens) VALUES (?)", f"<{gens}>")
                model.rows.add(gens)
                model.from_files.discard(gens)
            case "add":
                sql(db, "SELECT semigroup_add(?)", f"SELECT '{gens}'")
                model.rows.add(gens)
                model.from_files.discard(gens)
            case "delete":
                sql(db, "DELETE FROM catalog WHERE gens = ?", gens)
                model.rows.discard(gens)
            case "edit" if gens in model.rows:
                sql(db, "UPDATE OR REPLACE catalog SET gens = ? WHERE gens = ?", f"[{other}]", gens)
                model.rows = model.rows - {gens} | {other}
                model.from_files.discard(other)
        assert exported_cells(db) == model.export()
        assert set(sql(db, "SELECT source, gens FROM catalog_withdrawn")) == model.withdrawn()
        assert sql(db, "SELECT gens FROM catalog WHERE genus IS NOT genus(gens)") == []
