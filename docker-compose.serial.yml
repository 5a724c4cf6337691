# Passes an analyser on the server's own USB port through to the acquisition service:
#   docker compose -f docker-compose.yml -f docker-compose.serial.yml up --detach
services:
  acquisition:
    devices:
      - ${COILBENCH_SERIAL_DEVICE:-/dev/ttyUSB0}:/dev/ttyUSB0
    group_add:
      - ${COILBENCH_SERIAL_GROUP:-20}
