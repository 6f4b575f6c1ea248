from qgis.PyQt.QtCore import Qt

from stomnat.ui.job.verdicts import Verdicts
from stomnat.ui.tables.model import Column, TableModel
from stomnat.ui.tables.view import FeatureTable
from support.panel_user import settle

COLUMNS = (Column("id", "Id"), Column("w", "w", 2))


def test_scrolling_100_000_rows_reads_only_those_in_view(qgis_app):
    read = set()
    table = FeatureTable(ticked=lambda row: bool(read.add(row["id"])))
    table.resize(400, 400)
    table.show()
    table.fill(COLUMNS, [{"id": str(number), "w": 1.0} for number in range(100_000)])
    table.scrollToBottom()
    settle()
    table.close()
    assert "99999" in read and len(read) < 300


def test_signed_numbers_sort_by_size_and_empty_cells_go_last(qgis_app):
    model = TableModel()
    model.fill(COLUMNS, [{"id": "a", "w": w} for w in (None, 2.0, -3.0, -0.001)])
    model.sort(1, Qt.SortOrder.DescendingOrder)
    assert [model.data(model.index(row, 1)) for row in range(4)] == ["-3.00", "2.00", "0.00", ""]


def test_the_users_text_stays_text(qgis_app):
    text, verdicts, model = "<img src='x'> & <b>P1</b>", Verdicts(), TableModel()
    verdicts.present("", {"WARNINGS_TEXT": text}, [])
    assert text in verdicts.toPlainText()
    model.fill(COLUMNS, [{"id": "a", "note": text}])
    assert "<img" not in model.data(model.index(0, 0), Qt.ItemDataRole.ToolTipRole)
