"""Takes DXF drawings through a model. Only `conversion` can be imported without ezdxf."""
