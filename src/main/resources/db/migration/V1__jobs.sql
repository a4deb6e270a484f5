-- Runs on H2 and on PostgreSQL. The placeholder "bytes" is each one's type for large binary values.

create table job (
  id              uuid primary key,
  type            varchar(32) not null,
  -- The version of the layout of outline, request, steps and answer.
  format          integer not null,
  status          varchar(16) not null,
  -- What is needed to present the result once the request is gone.
  outline         varchar not null,
  lanes           integer not null,
  steps_done      bigint not null,
  steps_total     bigint not null,
  compute_micros  bigint not null,
  idempotency_key varchar(255) unique,
  fingerprint     varchar(64) not null,
  error           varchar,
  created_at      timestamp with time zone not null,
  started_at      timestamp with time zone,
  finished_at     timestamp with time zone,
  expires_at      timestamp with time zone
);
create index job_by_status on job (status);
create index job_by_creation on job (created_at);
create index job_by_expiry on job (expires_at);

-- Kept until the job ends. Bodies are in gzip.
create table job_request (
  job_id uuid primary key references job on delete cascade,
  body   ${bytes} not null
);

-- A row for each lane that has steps left.
create table job_lane (
  job_id      uuid not null references job on delete cascade,
  lane        integer not null,
  next_step   bigint not null,
  chunks_done bigint not null,
  primary key (job_id, lane)
);

-- The sums are exact decimals, kept as text because their length varies widely.
create table job_point (
  job_id               uuid not null references job on delete cascade,
  point                integer not null,
  trials               bigint not null,
  time_limited         bigint not null,
  fluid_sum            varchar not null,
  fluid_squares        varchar not null,
  conventional_sum     varchar not null,
  conventional_squares varchar not null,
  gain_sum             varchar not null,
  gain_squares         varchar not null,
  primary key (job_id, point)
);

create table job_answer (
  job_id uuid primary key references job on delete cascade,
  body   ${bytes} not null
);

-- Locking its one row lets replicas accept jobs one at a time.
create table job_admission (
  id integer primary key
);
insert into job_admission values (1);

-- The queue, in the layout that db-scheduler expects.
create table scheduled_tasks (
  task_name            varchar(100) not null,
  task_instance        varchar(100) not null,
  task_data            bytea,
  execution_time       timestamp with time zone not null,
  picked               boolean not null,
  picked_by            varchar(50),
  last_success         timestamp with time zone,
  last_failure         timestamp with time zone,
  consecutive_failures integer,
  last_heartbeat       timestamp with time zone,
  version              bigint not null,
  priority             smallint,
  primary key (task_name, task_instance)
);
create index scheduled_tasks_by_time on scheduled_tasks (execution_time);
create index scheduled_tasks_by_heartbeat on scheduled_tasks (last_heartbeat);
