"""What the report and the workbook both say: published figures side by side, and sentences about them."""
