import io
import zipfile

import pytest

from calcdoc.apps.cli import main
from calcdoc.project.tabular.delimited import read_delimited
from tests.project.forces.tables import COLUMN
from tests.support import project_text


def packed(part):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr(part, "")
    return data.getvalue()


MODELS = {
    "a.EDB": (b"\0\1\2" * 4_000_000, "an ETABS model"),
    "a.e2k": (b'UNITS "LB" "IN"', "an ETABS model"),
    "a.sdb": (b"\0", "a SAP2000 model"),
    "model.txt": (b'TABLE:  "PROGRAM CONTROL"\r\n   ProgramName=SAP2000', "a SAP2000 model"),
    "a.std": (b"STAAD SPACE\n", "a STAAD model"),
    "a.r3d": (b"[UNITS]", "a RISA model"),
    "a.ifc": (b"ISO-10303-21;", "an IFC model"),
    "a.rvt": (b"\xd0\xcf\x11\xe0", "a Revit file"),
}
OTHERS = {
    "scan.csv": (b"%PDF-1.4\n1 0 obj", "a PDF"),
    "a.png": (b"\x89PNG\r\n\x1a\n", "an image"),
    "a.jpg": (b"\xff\xd8\xff\xe0", "an image"),
    "a.docm": (packed("word/document.xml"), "a word processor's document"),
    "a.ods": (packed("content.xml"), "an OpenDocument file"),
    "a.xlsb": (packed("xl/workbook.bin"), "a binary workbook"),
}
PLACES = {
    "schedule": str,
    "catalogues": str,
    "forces": lambda name: {"file": name, "program": "ETABS"},
    "chapters": lambda name: [name],
    "appendices": lambda name: [name],
    "logo": str,
}


@pytest.mark.parametrize("name", [*MODELS, *OTHERS])
def test_a_file_in_the_wrong_place_is_called_what_it_is(name, tmp_path, capsys):
    data, kind = (MODELS | OTHERS)[name]
    (tmp_path / name).write_bytes(data)
    right_place = {"a PDF": "appendices", "an image": "logo"}.get(kind)
    files = [tmp_path / name]
    for key in PLACES.keys() - {right_place}:
        files.append(tmp_path / f"{key}.toml")
        files[-1].write_text(project_text(COLUMN, **{key: PLACES[key](name)}))
    for file in files:
        assert main(["check", str(file)]) == 2
        (message,) = capsys.readouterr().err.replace(str(tmp_path), "").splitlines()
        assert f"is {kind}" in message
        assert len(message) < 200


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (
            "SAP2000 v20\n\nTable:  Element Forces - Frames\n\n       Frame     Station  OutputCase\n",
            "export the table",
        ),
        ("   MEMBER  LOAD  JT     AXIAL   SHEAR-Y\n", "is a printed report"),
        ("<html><table><tr><td>Frame", "is a web page"),
        ('<?xml version="1.0"?>\n<?mso-application progid="Excel.Sheet"?>', "is an XML spreadsheet"),
    ],
)
def test_text_that_is_no_table(text, words, tmp_path, capsys):
    (tmp_path / "forces.xls").write_text(text)
    (file := tmp_path / "p.toml").write_text(project_text(COLUMN, forces={"file": "forces.xls", "program": "SAP2000"}))
    assert main(["check", str(file)]) == 2
    assert words in capsys.readouterr().err


def test_a_report_that_is_quoted_in_a_cell_is_only_text():
    table = 'id,notes\nC1,"From STAAD:\n   MEMBER  LOAD  JT     AXIAL   SHEAR-Y"\n'
    assert [row.cells[0] for row in read_delimited(table.encode(), "a.csv").rows] == ["id", "C1"]
