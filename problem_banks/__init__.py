"""The bundled problems, material tables and paper blueprints. Data only."""
