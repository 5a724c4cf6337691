// A container's health check: succeeds when the service in it is ready for work.
const port = process.env.COILBENCH_HEALTH_PORT ?? process.env.COILBENCH_PORT;
const response = await fetch(`http://127.0.0.1:${port}/health`);
console.log(await response.text());
process.exit(response.ok ? 0 : 1);
