"""What all instrument files have in common. A reader enters what it finds in a `FieldBook`."""
