create table sale (total real not null);
