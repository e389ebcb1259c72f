/* A satellite receiver on Cyclone DDS. It publishes three fixes, one in the wrong frame, and prints the first two
   poses that come back. It gives up after 30 seconds. */
#include <dds/dds.h>
#include <stdio.h>
#include <stdlib.h>

#include "messages.h"

static dds_entity_t checked(dds_entity_t result) {
  if (result < 0) {
    fprintf(stderr, "receiver: %s\n", dds_strretcode(result));
    exit(1);
  }
  return result;
}

int main(int argc, char **argv) {
  if (argc != 2) {
    fprintf(stderr, "usage: receiver DOMAIN\n");
    return 2;
  }
  dds_entity_t participant = checked(dds_create_participant((dds_domainid_t)atoi(argv[1]), NULL, NULL));
  dds_qos_t *qos = dds_create_qos();
  dds_qset_reliability(qos, DDS_RELIABILITY_RELIABLE, DDS_SECS(1));
  dds_qset_history(qos, DDS_HISTORY_KEEP_LAST, 10);
  /* Samples are kept for a reader that is discovered late. */
  dds_qset_durability(qos, DDS_DURABILITY_TRANSIENT_LOCAL);
  dds_qset_durability_service(qos, 0, DDS_HISTORY_KEEP_LAST, 10, -1, -1, -1);
  dds_entity_t fix = checked(dds_create_topic(participant, &sensor_msgs_msg_dds__NavSatFix__desc, "rt/fix", qos, NULL));
  dds_entity_t pose =
      checked(dds_create_topic(participant, &geometry_msgs_msg_dds__PoseStamped__desc, "rt/pose", qos, NULL));
  dds_entity_t reader = checked(dds_create_reader(participant, pose, qos, NULL));
  dds_entity_t writer = checked(dds_create_writer(participant, fix, qos, NULL));
  dds_delete_qos(qos);

  const sensor_msgs_msg_dds__NavSatFix_ fixes[] = {
      {.sec = 1700000000, .nanosec = 250000000, .frame_id = "gps", .latitude = 50.271, .longitude = -111.179, .altitude = 775},
      {.sec = 1700000001, .frame_id = "base_link", .latitude = 50.272, .longitude = -111.178, .altitude = 776},
      {.sec = 1700000002, .frame_id = "gps", .latitude = 50.268, .longitude = -111.183, .altitude = 760},
  };
  for (int i = 0; i < 3; i++) {
    checked(dds_write(writer, &fixes[i]));
  }

  int poses = 0;
  for (dds_time_t end = dds_time() + DDS_SECS(30); poses < 2 && dds_time() < end; dds_sleepfor(DDS_MSECS(10))) {
    void *samples[1] = {NULL};
    dds_sample_info_t info;
    if (checked(dds_take(reader, samples, &info, 1, 1)) == 1) {
      const geometry_msgs_msg_dds__PoseStamped_ *p = samples[0];
      if (info.valid_data) {
        printf("pose: %d.%09u s, %.3f %.3f %.3f m in %s\n", p->sec, p->nanosec, p->x, p->y, p->z, p->frame_id);
        poses++;
      }
      checked(dds_return_loan(reader, samples, 1));
    }
  }
  checked(dds_delete(participant));
  return poses == 2 ? 0 : 1;
}
