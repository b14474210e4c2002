import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);

// runner/api/project.ts
async function openProject(folder, options = {}) {
  return projectAt(await (await import("./open-PLLBWTOD.mjs")).locate(folder, options));
}
async function initProject(folder, options = {}) {
  return (await import("./init-5A3DHGQF.mjs")).init(folder, options);
}
async function importDbt(dbtFolder, newFolder, options = {}) {
  return (await import("./import-ZC3NST5C.mjs")).importFromDbt(dbtFolder, newFolder, options);
}
function projectAt(where) {
  return {
    run: async (...args) => (await import("./run-APYJ7AIW.mjs")).run(where, "run", ...args),
    test: async (...args) => (await import("./run-APYJ7AIW.mjs")).run(where, "test", ...args),
    build: async (...args) => (await import("./run-APYJ7AIW.mjs")).run(where, "build", ...args),
    watch: async (...args) => (await import("./watch-GZJCNWFD.mjs")).watch(where, ...args),
    addSource: async (...args) => (await import("./add-source-HZOW473Q.mjs")).addSource(where, ...args),
    freshness: async (...args) => (await import("./freshness-6X2AYNTT.mjs")).freshness(where, ...args),
    fetch: async (...args) => (await import("./fetch-XGNUWRUB.mjs")).fetch(where, ...args),
    push: async (...args) => (await import("./push-5LKNZ52R.mjs")).push(where, ...args),
    ls: async (...args) => (await import("./ls-YNLYJ7YC.mjs")).ls(where, ...args),
    compile: async (...args) => (await import("./compile-V2CWSNSJ.mjs")).compile(where, ...args),
    show: async (...args) => (await import("./show-NUU4NWQF.mjs")).show(where, ...args),
    query: async (...args) => (await import("./query-4V4F423Q.mjs")).query(where, ...args),
    queryToFile: async (...args) => (await import("./query-to-file-Y6H5EHWK.mjs")).queryToFile(where, ...args),
    catalog: async (...args) => (await import("./catalog-3CM7VQ7V.mjs")).catalog(where, ...args),
    history: async (...args) => (await import("./history-7W24V3SD.mjs")).history(where, ...args),
    diff: async (...args) => (await import("./diff-DNS5SWGR.mjs")).diff(where, ...args),
    diffBranch: async (...args) => (await import("./diff-branch-NN3K6LLK.mjs")).diffBranch(where, ...args),
    branches: async (...args) => (await import("./branches-ZEUXMCIQ.mjs")).branches(where, ...args),
    dropBranch: async (...args) => (await import("./branches-ZEUXMCIQ.mjs")).dropBranch(where, ...args),
    restore: async (...args) => (await import("./restore-5F4R4EZO.mjs")).restore(where, ...args),
    erase: async (...args) => (await import("./erase-4VV4ACD3.mjs")).erase(where, ...args),
    vacuum: async (...args) => (await import("./vacuum-TS27I2VN.mjs")).vacuum(where, ...args),
    generateDocs: async (...args) => (await import("./docs-NNZUMPMI.mjs")).generateDocs(where, ...args)
  };
}

export {
  openProject,
  initProject,
  importDbt,
  projectAt
};
