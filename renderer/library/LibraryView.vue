<template>
  <section />
</template>
