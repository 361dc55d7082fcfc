/** Where Zebra's Browser Print listens. The content security policy is built from this. */
export const AGENT_ORIGINS = { plain: 'http://localhost:9100', secure: 'https://localhost:9101' };
