CREATE TABLE departments (
  id integer PRIMARY KEY,
  name text NOT NULL
);

CREATE TABLE license_types (
  id integer PRIMARY KEY,
  name text NOT NULL,
  description text
);

CREATE TABLE document_types (
  id integer PRIMARY KEY,
  name text NOT NULL
);

CREATE TABLE roles (
  id integer PRIMARY KEY,
  name text NOT NULL,
  restricted boolean NOT NULL
);

INSERT INTO departments VALUES
  (1, 'Guatemala'), (2, 'El Progreso'), (3, 'Sacatepéquez'), (4, 'Chimaltenango'), (5, 'Escuintla'),
  (6, 'Santa Rosa'), (7, 'Sololá'), (8, 'Totonicapán'), (9, 'Quetzaltenango'), (10, 'Suchitepéquez'),
  (11, 'Retalhuleu'), (12, 'San Marcos'), (13, 'Huehuetenango'), (14, 'Quiché'), (15, 'Baja Verapaz'),
  (16, 'Alta Verapaz'), (17, 'Petén'), (18, 'Izabal'), (19, 'Zacapa'), (20, 'Chiquimula'), (21, 'Jalapa'),
  (22, 'Jutiapa');

INSERT INTO license_types VALUES
  (1, 'A', 'Vehículos pesados'), (2, 'B', 'Vehículos medianos'), (3, 'C', 'Automóviles'),
  (4, 'M', 'Motocicletas'), (5, 'E', 'Maquinaria');

INSERT INTO document_types VALUES (1, 'DPI'), (2, 'Pasaporte');

INSERT INTO roles VALUES
  (0, 'Usuario', false), (1, 'Piloto', false), (2, 'Operador', false), (100, 'Administrador', true);
